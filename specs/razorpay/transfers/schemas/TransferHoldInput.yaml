type: [boolean, integer]
description: >-
  Whether to keep the money out of the recipient's settlements. Lifting a hold never settles it sooner than the linked
  account's own schedule would. The SDKs also send 1 and 0.
enum: [true, false, 1, 0]

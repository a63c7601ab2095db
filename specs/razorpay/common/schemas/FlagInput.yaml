type: [boolean, integer]
description: Yes or no. The pages give a boolean, and the SDKs also send 1 or 0.
enum: [true, false, 1, 0]

type: object
description: How long a voucher lasts.
x-api:
  required: [type, day, expiredAt]
properties:
  type:
    type: string
    description: How the end is set.
    x-quirk: >-
      A voucher with a set end date has the expiry type `FIXED` on the voucher pages but `STATIC` on the member pages.
    x-known-values:
      DYNAMIC: It ends `day` days after it is claimed.
      FIXED: It ends on a set date.
      STATIC: Another name for `FIXED`.
  day:
    type: integer
    description: How many days a `DYNAMIC` voucher lasts.
  expiredAt:
    type: [string, "null"]
    format: date-time
    description: When it ends. A `DYNAMIC` one can show a far-off date until its days start to count.
    x-quirk: The voucher tables name the end date `expiryAt`, but the examples and the Go SDK have `expiredAt`.

type: object
description: Details of a voucher's use. The body can be left out.
additionalProperties: false
properties:
  usedAt:
    type: string
    format: date-time
    description: When the voucher was spent.
    x-quirk: The page asks for an empty body to void a voucher, but the Go SDK sends `usedAt`.

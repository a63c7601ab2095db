type: object
description: The UPI id of a `vpa` or `mobile` fund account.
x-api:
  required: [address]
properties:
  username:
    type: [string, "null"]
    description: The part before the `@`. Null when the id was found from a phone number.
  handle:
    type: [string, "null"]
    description: The part after the `@`.
  address:
    type: [string, "null"]
    description: The whole UPI id. Null when it was found from a phone number.

type: object
description: A saved UPI address, in its two parts.
x-api:
  required: [username, handle, name]
properties:
  username:
    type: [string, "null"]
    description: The part before the `@`.
  handle:
    type: [string, "null"]
    description: The part after the `@`.
  name:
    type: [string, "null"]
    description: The account holder's name. Null when the bank gave none.
  status:
    type: [string, "null"]
    description: The result of the last check of the address. Null when there is none.
    x-known-values: [valid]
  received_at:
    type: [integer, "null"]
    description: When Razorpay received the address's details, in Unix seconds.

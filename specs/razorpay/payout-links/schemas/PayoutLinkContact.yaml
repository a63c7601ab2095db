type: object
description: Who a payout link is for.
x-api:
  required: [name, email, contact]
properties:
  name:
    type: string
    description: The contact's name.
  email:
    type: [string, "null"]
    description: The contact's email address. Null or empty when only a phone number was given.
  contact:
    type: [string, "null"]
    description: The contact's phone number. Null or empty when only an email address was given.
  type:
    type: [string, "null"]
    description: The contact's type, such as `customer`.

type: object
description: An address saved for a customer.
x-api:
  required: [id, type, primary, line1, line2, zipcode, city, state, country]
properties:
  id:
    type: string
    description: The address's id, which starts with `addr_`.
  type:
    type: string
    description: What the address is used for.
    x-known-values: [billing_address, shipping_address]
  primary:
    type: boolean
    description: Whether this is the default address of its type.
  name:
    type: [string, "null"]
    description: Who receives deliveries here. Null when no name was given.
  contact:
    type: [string, "null"]
    description: The recipient's phone number. Null when none was given.
  tag:
    type: [string, "null"]
    description: The customer's label for the address, such as `home`. Null when there is none.
  line1:
    type: [string, "null"]
    description: The first street line.
  line2:
    type: [string, "null"]
    description: The second street line.
  landmark:
    type: [string, "null"]
    description: A well-known place nearby. Null when none was given.
  zipcode:
    type: [string, "null"]
    description: The postal code.
  city:
    type: [string, "null"]
    description: The city or town.
  state:
    type: [string, "null"]
    description: The state or province.
  country:
    type: [string, "null"]
    description: The country, as a two-letter code in lower case.

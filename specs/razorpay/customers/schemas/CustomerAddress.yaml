type: object
description: An address saved for a customer.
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
  line1:
    type: [string, "null"]
    description: The first street line.
  line2:
    type: [string, "null"]
    description: The second street line.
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
    description: The country, as a two-letter code.

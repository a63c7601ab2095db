type: object
description: A delivery or billing address on an order.
properties:
  id:
    type: string
    description: The id of the address, if the customer saved it in Magic Checkout.
  type:
    type: string
    description: What the address was saved for.
    x-known-values: [billing_address, shipping_address]
  name:
    type: [string, "null"]
    description: The addressee.
  contact:
    type: [string, "null"]
    description: The addressee's phone number.
  line1:
    type: [string, "null"]
    description: The first street line.
  line2:
    type: [string, "null"]
    description: The second street line.
  landmark:
    type: [string, "null"]
    description: A well-known place nearby.
  city:
    type: [string, "null"]
    description: The city or town.
  state:
    type: [string, "null"]
    description: The state or province.
  zipcode:
    type: [string, "null"]
    description: The postal code.
  country:
    type: [string, "null"]
    description: The country, as a code of two or three letters.
  tag:
    type: [string, "null"]
    description: The customer's label for the address, such as `Home`.
  latitude:
    type: [number, string, "null"]
    description: The latitude, in decimal degrees.
  longitude:
    type: [number, string, "null"]
    description: The longitude, in decimal degrees.

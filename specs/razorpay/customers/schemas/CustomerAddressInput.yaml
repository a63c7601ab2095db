type: object
description: An address that Magic Checkout offers to the customer.
additionalProperties: false
required: [name, line1, city, state, zipcode, tag]
properties:
  name:
    type: string
    description: Whom to address.
  line1:
    type: string
    description: The first line.
  line2:
    type: string
    description: The second line.
    minLength: 5
    maxLength: 255
  landmark:
    type: string
    description: A well-known place nearby.
  city:
    type: string
    description: The city.
  state:
    type: string
    description: The state.
  zipcode:
    type: string
    description: The postal code.
  tag:
    type: string
    description: What the customer calls it, such as `home`.
  primary:
    type: boolean
    description: Whether it is the customer's main address of its kind.

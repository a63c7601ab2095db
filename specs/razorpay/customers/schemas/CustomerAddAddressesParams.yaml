type: object
description: A customer's two addresses. The phone number and the email address tell whose they are.
additionalProperties: false
required: [contact, email, shipping_address, billing_address]
properties:
  contact:
    type: string
    description: The customer's phone number.
  email:
    type: string
    description: The customer's email address.
  shipping_address:
    $ref: ./CustomerAddressInput.yaml
    description: Where goods go.
  billing_address:
    $ref: ./CustomerAddressInput.yaml
    description: Where bills go.

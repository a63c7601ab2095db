type: object
description: What the payer chose, and what the page gave Checkout.
additionalProperties: false
required: [key, id]
properties:
  key:
    type: string
    description: The key id that Checkout was opened with.
  id:
    type: string
    description: An order or a subscription of that key's account.
  method:
    type: string
    description: One of the bill's `methods`.
  amount:
    type: integer
    description: How much, if the bill can be paid in parts.
    minimum: 1
  fail:
    type: string
    description: One of the bill's `failures`, for a payment that is to fail.
  email:
    type: string
    description: The payer's email address.
    maxLength: 255
  contact:
    type: string
    description: The payer's phone number.
    maxLength: 32
  description:
    type: string
    description: The payment's description.
    maxLength: 255
  notes:
    type: object
    description: The payment's notes.
    maxProperties: 15
    additionalProperties:
      type: string
      maxLength: 512

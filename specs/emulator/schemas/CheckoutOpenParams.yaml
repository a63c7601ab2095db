type: object
description: What Checkout was opened for.
additionalProperties: false
required: [key, id]
properties:
  key:
    type: string
    description: The key id that Checkout was opened with.
  id:
    type: string
    description: An order or a subscription of that key's account.

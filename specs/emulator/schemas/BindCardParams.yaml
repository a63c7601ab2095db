type: object
description: Whose card to bind.
additionalProperties: false
required: [id]
properties:
  id:
    type: string
    description: The customer's id.

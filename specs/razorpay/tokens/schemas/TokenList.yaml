type: object
description: A customer's tokens.
required: [entity, count, items]
properties:
  entity:
    type: string
    const: collection
    description: The kind of entity.
  count:
    type: integer
    description: How many items the list holds.
  items:
    type: array
    description: The tokens.
    items:
      $ref: ./Token.yaml
      x-api: { form: CustomerToken }

type: object
description: The reversals of one transfer.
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
    description: The reversals.
    items:
      $ref: ./TransferReversal.yaml

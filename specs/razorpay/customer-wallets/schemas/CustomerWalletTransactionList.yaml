type: object
description: A page of a wallet's statement.
required: [entity, count, items]
properties:
  entity:
    type: string
    description: The kind of entity.
    const: collection
  count:
    type: integer
    description: How many items this page holds.
  items:
    type: array
    description: The lines.
    items:
      $ref: ./CustomerWalletTransaction.yaml

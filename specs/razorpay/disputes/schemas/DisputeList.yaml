type: object
description: A page of disputes.
required: [entity, count, items]
properties:
  entity:
    type: string
    const: collection
    description: The kind of entity.
  count:
    type: integer
    description: How many items this page holds. It is not a total.
  items:
    type: array
    description: The disputes on this page.
    items:
      $ref: ./Dispute.yaml

type: object
description: A page of orders.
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
    description: The orders on this page.
    items:
      $ref: ./Order.yaml
      x-api: { form: ListedOrder }

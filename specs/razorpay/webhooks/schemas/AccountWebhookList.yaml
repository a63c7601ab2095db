type: object
description: A page of a sub-merchant's webhooks.
required: [entity, count, items]
properties:
  entity:
    type: string
    const: collection
    description: The kind of entity.
  count:
    type: integer
    description: How many items this reply holds. It is not a total.
  items:
    type: array
    description: The webhooks on this page.
    items:
      $ref: ./AccountWebhook.yaml

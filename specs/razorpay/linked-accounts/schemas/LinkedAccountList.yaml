type: object
description: A page of linked accounts.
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
    description: The linked accounts on this page.
    items:
      $ref: ./LinkedAccount.yaml

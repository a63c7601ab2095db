type: object
description: Some offers.
required: [entity, count, items]
properties:
  entity:
    type: string
    description: The kind of entity.
    x-quirk: The sample of validated offers calls its lists `collections`, where every other list is a `collection`.
    x-known-values: [collection, collections]
  count:
    type: integer
    description: How many items this page holds.
  items:
    type: array
    description: The offers.
    items:
      $ref: ./Offer.yaml

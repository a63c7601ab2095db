type: object
description: The current and planned downtimes.
required: [entity, count, items]
properties:
  entity:
    type: string
    const: collection
    description: The kind of entity.
  count:
    type: integer
    description: How many downtimes there are.
  items:
    type: array
    description: The downtimes.
    items:
      $ref: ./Downtime.yaml

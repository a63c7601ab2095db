type: object
description: The log of deliveries.
required: [items]
properties:
  items:
    type: array
    description: The attempts, oldest first.
    items:
      $ref: ./Delivery.yaml

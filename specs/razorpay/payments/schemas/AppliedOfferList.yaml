type: object
description: The offers on a payment or an order.
properties:
  entity:
    type: string
    const: collection
    description: The kind of entity.
  count:
    type: integer
    description: How many offers there are.
  items:
    type: array
    description: The offers.
    items:
      $ref: ./AppliedOffer.yaml

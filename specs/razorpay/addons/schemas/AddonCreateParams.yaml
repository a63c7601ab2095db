type: object
description: A one-off charge for a subscription.
additionalProperties: false
required: [item]
properties:
  item:
    $ref: ../../items/schemas/ItemCreateParams.yaml
    description: What to charge for, and the price of one unit in the plan's currency.
  quantity:
    type: integer
    description: How many units to charge.
    minimum: 1
    default: 1

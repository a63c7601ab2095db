type: object
description: An upfront charge on a new subscription.
additionalProperties: false
required: [item]
properties:
  item:
    type: object
    description: What to charge for. Unlike on a later add-on, the page makes each field optional.
    additionalProperties: false
    dependentSchemas:
      $ref: ../../common/amount-limits.yaml
    properties:
      name:
        type: string
        description: The name of the charge.
      description:
        type: string
        description: More about the charge.
      amount:
        type: integer
        description: The price of one unit, in the currency's smallest unit.
        minimum: 1
      currency:
        type: string
        description: The plan's currency, as a three-letter ISO code.
        pattern: ^[A-Z]{3}$
  quantity:
    type: integer
    description: How many units to charge. The page lists it only for later add-ons.
    minimum: 1

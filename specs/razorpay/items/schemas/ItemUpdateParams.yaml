type: object
description: Changes to an item. A field that you leave out keeps its value.
additionalProperties: false
dependentSchemas:
  $ref: ../../common/amount-limits.yaml
properties:
  name:
    type: string
    description: The item's name, as customers see it.
    minLength: 1
  description:
    type: string
    description: More about the item.
  amount:
    type: integer
    description: The price of one unit, in the currency's smallest unit. In INR it is at least 100.
    minimum: 1
  currency:
    type: string
    description: The price's currency, as a three-letter ISO code.
    pattern: ^[A-Z]{3}$
  active:
    type: boolean
    description: False takes the item out of use, and true brings it back.

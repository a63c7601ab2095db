type: object
description: A new item, on its own or as the price of a plan or an add-on.
additionalProperties: false
required: [name, amount, currency]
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
    description: >-
      The price of one unit, in the currency's smallest unit. In INR it is at least 100, and in a currency with three
      decimals its last digit is 0.
    minimum: 1
  currency:
    type: string
    description: A three-letter ISO code. Any but your own needs international payments on the account.
    pattern: ^[A-Z]{3}$

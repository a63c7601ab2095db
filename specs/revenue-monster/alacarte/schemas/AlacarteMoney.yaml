type: object
description: A sum of money.
required: [amount]
x-api:
  required: [currencyType]
properties:
  amount:
    type: integer
    description: The sum, in minor units (sen). A rounding can be negative.
    x-quirk: The à la carte tables call every amount unsigned, but an order's `rounding` is negative in the examples.
  currencyType:
    type: string
    description: The currency, `MYR`. It can be empty when the amount is 0.

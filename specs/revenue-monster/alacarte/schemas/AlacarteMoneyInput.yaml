type: object
description: A price.
additionalProperties: false
required: [amount, currencyType]
properties:
  amount:
    type: integer
    minimum: 0
    description: The price, in minor units (sen). An item costs at least 10, but an extra can be free.
    x-quirk: The à la carte tables set a lowest price of 10 sen, but an example has extras that cost 0.
  currencyType:
    type: string
    enum: [MYR]
    description: The currency.

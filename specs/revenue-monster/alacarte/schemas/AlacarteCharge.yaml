type: object
description: A fee or tax that is a share of the bill.
required: [amount]
x-api:
  required: [currencyType, percentage]
properties:
  amount:
    type: integer
    description: The sum, in minor units (sen).
  currencyType:
    type: string
    description: The currency, `MYR`. It can be empty when the amount is 0.
  percentage:
    type: integer
    description: The rate, in hundredths of a percent, so 600 is 6%.

type: object
description: A bill to turn into points.
additionalProperties: false
required: [amount, currencyType]
properties:
  amount:
    $ref: ./SpendingAmountInput.yaml
  currencyType:
    type: string
    enum: [MYR]
    description: The currency of the bill.

type: object
description: What a payment in a shop is for.
additionalProperties: false
required: [id, title, currencyType, amount]
properties:
  id:
    type: string
    description: Your id for the order, new for each payment. Keep it, to find or reverse the transaction later.
    minLength: 1
    maxLength: 24
  title:
    type: string
    description: A short name for the order.
    maxLength: 32
  detail:
    type: string
    description: More about the order.
    maxLength: 600
  additionalData:
    type: string
    description: Your own text, which comes back on the transaction.
    x-quirk: The older quick pay page requires `additionalData`, and its example misspells it `additonalData`.
    maxLength: 128
  currencyType:
    $ref: ./PaymentCurrencyInput.yaml
  amount:
    type: integer
    description: The price, in minor units (sen).
    minimum: 10

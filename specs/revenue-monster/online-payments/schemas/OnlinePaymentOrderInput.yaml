type: object
description: What a checkout is for.
additionalProperties: false
required: [id, title, currencyType, amount]
properties:
  id:
    type: string
    description: Your id for the order, new for each checkout. Keep it, to find the transaction later.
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
    maxLength: 128
  currencyType:
    $ref: ../../payments/schemas/PaymentCurrencyInput.yaml
  amount:
    type: integer
    description: The price, in minor units (sen).
    minimum: 10
  amountBreakdown:
    type: [array, "null"]
    description: The parts that make up the price. Only the Go SDK shows this field.
    items:
      type: object
      additionalProperties: false
      properties:
        type:
          type: string
          description: The kind of part.
        label:
          type: string
          description: The part's name.
        amount:
          type: integer
          description: The part's size, in minor units (sen).
          minimum: 0
        isDiscountAllowed:
          type: boolean
          description: Whether a discount may apply to this part.

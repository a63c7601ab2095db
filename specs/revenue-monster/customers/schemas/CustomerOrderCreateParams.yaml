type: object
description: A charge to a customer's bound card.
additionalProperties: false
required: [currency, amount]
properties:
  currency:
    $ref: ../../payments/schemas/PaymentCurrencyInput.yaml
  amount:
    type: integer
    description: The size of the charge, in minor units (sen).
    minimum: 1
  title:
    type: string
    description: A short name for the charge.
  description:
    type: string
    description: More about the charge.

type: object
description: A payment to put on a bill. It need not have gone through Razorpay.
additionalProperties: false
required: [method, currency, amount]
properties:
  method:
    type: string
    description: How the buyer paid, in your own words.
  currency:
    type: string
    description: The ISO 4217 code of the payment's currency.
    minLength: 3
    maxLength: 3
  amount:
    type: integer
    description: What was paid, in minor units.
  payment_reference_id:
    type: string
    description: The payment's reference.
  financier_data:
    $ref: ./BillFinancierInput.yaml

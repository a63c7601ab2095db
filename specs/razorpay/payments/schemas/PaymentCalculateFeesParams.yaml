type: object
description: A payment whose fee the customer is to bear.
x-quirk: The table for a card's fees makes `method` mandatory, but the sample beside it has none.
additionalProperties: false
required: [amount, currency]
properties:
  amount:
    type: integer
    description: The amount before the fee, in the currency's smallest unit.
    minimum: 1
  currency:
    type: string
    description: The currency, as an ISO 4217 code.
    minLength: 3
    maxLength: 3
  method:
    $ref: ./PaymentMethodInput.yaml
  contact:
    $ref: ./PaymentContactInput.yaml
  email:
    type: string
    description: The customer's email address.
  description:
    type: string
    description: What the payment is for.
  upi:
    $ref: ./PaymentUpiInput.yaml
  payer_account_type:
    type: string
    description: What pays behind UPI. Leave it out for a bank account.
    enum: [credit_card]
  card:
    $ref: ./PaymentCardInput.yaml
  recurring:
    $ref: ./PaymentRecurringInput.yaml
  save:
    $ref: ./PaymentSaveInput.yaml

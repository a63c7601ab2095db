type: object
description: A debit under a mandate.
additionalProperties: false
required: [amount, currency, order_id, customer_id, token, recurring, email, contact]
dependentSchemas:
  $ref: ../../common/amount-limits.yaml
properties:
  amount:
    $ref: ./PaymentAmountInput.yaml
  currency:
    type: string
    description: The currency, as an ISO 4217 code.
    minLength: 3
    maxLength: 3
  order_id:
    type: string
    description: The order made for this debit.
  customer_id:
    type: string
    description: The saved customer who gave the mandate.
  token:
    type: string
    description: The mandate's id, which starts with `token_`.
  recurring:
    $ref: ./PaymentRecurringInput.yaml
  email:
    type: string
    description: The customer's email address.
  contact:
    $ref: ./PaymentContactInput.yaml
  description:
    type: string
    description: What the payment is for.
  method:
    $ref: ./PaymentMethodInput.yaml
    description: The mandate's method. It can be left out.
  force_terminal_id:
    type: string
    description: The terminal to route the payment through, such as one for UPI Reserve Pay.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml

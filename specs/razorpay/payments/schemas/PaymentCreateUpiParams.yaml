type: object
description: A new UPI payment, made from your server.
additionalProperties: false
required: [amount, currency, order_id, method]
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
    description: The order to pay.
  method:
    type: string
    const: upi
    description: How the customer pays.
  email:
    type: string
    description: The customer's email address. Most accounts must give it.
  contact:
    $ref: ./PaymentContactInput.yaml
  description:
    type: string
    description: What the payment is for.
  upi:
    $ref: ./PaymentUpiInput.yaml
  flow:
    type: string
    description: An older form of `upi.flow`.
    enum: [intent, collect]
  customer_id:
    type: string
    description: The saved customer who pays. `save`, `token` and `recurring` need it.
  token:
    type: string
    description: The id of a saved UPI address to collect from.
  save:
    $ref: ./PaymentSaveInput.yaml
  recurring:
    $ref: ./PaymentRecurringInput.yaml
  ip:
    type: string
    description: The customer's IP address.
  referer:
    type: string
    description: The Referer header that the customer's browser sent.
  referrer:
    type: string
    description: Another spelling of `referer`.
  user_agent:
    type: string
    description: The User-Agent header that the customer's browser sent.
  callback_url:
    type: string
    description: Where Razorpay posts the result once the customer is done.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml

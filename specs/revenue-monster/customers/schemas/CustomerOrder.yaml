type: object
description: One charge to a customer's card.
x-quirk: The example's orders carry `paymentUrl`, `recurringPaymentId` and `checkoutId`, which the table omits.
required: [id, status, amount, createdAt]
x-api:
  required: [merchantId, storeId, recurringCustomerId, currency, updatedAt]
properties:
  id:
    type: string
    description: The order's id.
  merchantId:
    type: string
    description: The merchant that made the charge.
  storeId:
    type: string
    description: The store that took the payment.
  recurringCustomerId:
    type: string
    description: The customer who was charged.
  recurringPaymentId:
    type: string
    description: The schedule's id, or `"0"`.
  recurringReference:
    type: string
    description: A reference for Revenue Monster's own use.
  transactionId:
    type: string
    description: The payment's transaction.
  checkoutId:
    type: string
    description: The checkout made for this order. Empty when there is none.
  paymentUrl:
    type: string
    description: The page of that checkout. Empty when there is none.
  status:
    type: string
    description: How the charge went.
    x-known-values:
      SUCCESS: The card was charged.
      FAILED: The charge was declined or could not be made.
  amount:
    type: integer
    description: The size of the charge, in minor units (sen).
  currency:
    type: string
    description: The currency of the charge, which today is `MYR`.
  createdAt:
    type: string
    format: date-time
    description: When the order was created.
  updatedAt:
    type: string
    format: date-time
    description: When the order last changed.

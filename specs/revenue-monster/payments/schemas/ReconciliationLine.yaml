type: object
description: One payment or refund, with its fee and what is paid out for it.
x-quirk: >-
  The older reconciliation table types the amounts as doubles, but its example and the Go SDK have decimal strings in
  ringgit.
required: [transactionId, transactionType, grossAmount, settlementAmount]
x-api:
  required:
    [
      orderId,
      transactionAt,
      merchantId,
      merchantName,
      storeId,
      storeName,
      type,
      method,
      region,
      currencyType,
      mdr,
      serviceFee,
    ]
properties:
  transactionId:
    type: string
    description: The transaction that the line is for.
  orderId:
    type: string
    description: That transaction's order.
  transactionAt:
    type: string
    format: date-time
    description: When the money moved.
  merchantId:
    type: string
    description: The merchant that is paid.
  merchantName:
    type: string
    description: That merchant's name.
  storeId:
    type: string
    description: The store that took the payment.
  storeName:
    type: string
    description: That store's name.
  transactionType:
    type: string
    description: Which way the money went.
    x-known-values:
      PAYMENT: From the payer to you.
      REFUND: From you to the payer.
  type:
    $ref: ../../transactions/schemas/TransactionType.yaml
  method:
    $ref: ../../transactions/schemas/TransactionMethod.yaml
  region:
    $ref: ../../transactions/schemas/TransactionRegion.yaml
  currencyType:
    type: string
    description: The currency of the amounts, which today is `MYR`.
  grossAmount:
    type: string
    description: The amount before fees, in ringgit with two decimals. It is not in sen.
  mdr:
    type: string
    description: The merchant discount rate, as a percentage with two decimals.
    x-quirk: The reconciliation table calls `mdr` an amount, but in the example it is the percentage that gives the fee.
  serviceFee:
    type: string
    description: The fee, in ringgit with two decimals. It is negative when it is taken from you.
  settlementAmount:
    type: string
    description: What is paid out after the fee, in ringgit with two decimals.

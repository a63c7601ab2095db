type: object
description: One attempt to take a payment, with what became of it. Only `status` says whether money moved.
required: [transactionId, order, currencyType, balanceAmount, method, type, status, createdAt, updatedAt]
x-api:
  required: [platform, region]
x-null-if-unset: [store, payee, error, extraInfo, extendInfo]
properties:
  transactionId:
    type: string
    description: Revenue Monster's id for the transaction. Keep it a string; it is too long for a number.
  referenceId:
    type: string
    description: The id that the wallet, bank or card acquirer gave it. Empty when they gave none.
  terminalId:
    type: string
    description: The terminal that took the payment. Empty or absent when there was none.
  store:
    $ref: ../../stores/schemas/Store.yaml
    description: The store that took the payment. Reversals, card refunds and charges to a bound card can leave it out.
  order:
    $ref: ./TransactionOrder.yaml
  payee:
    type: object
    description: The person who paid, despite the name. Absent when the payment failed early.
    properties:
      userId:
        type: string
        description: The payer's id at the wallet. It can be empty.
      subUserId:
        type: string
        description: A second id that some wallets give the payer. It can be empty.
  currencyType:
    type: string
    description: The currency of every amount, which today is `MYR`.
  balanceAmount:
    type: integer
    description: What can still be refunded, in minor units (sen). It is 0 after a failure, a reversal or a full refund.
  finalAmount:
    type: integer
    description: What was due after vouchers and member discounts, in minor units (sen). It can be absent.
    x-quirk: >-
      The transaction table says that `finalAmount`, `source` and `order.currencyType` always come, but most examples
      and the Go SDK lack them.
  voucher:
    description: The discounts that were applied. Null or absent when there were none.
    anyOf:
      - $ref: ./TransactionVoucher.yaml
      - type: "null"
  platform:
    type: string
    description: Where the payment was started.
    x-known-values:
      OPEN_API: Through this API.
      TERMINAL: On a Revenue Monster terminal.
      MOBILE_APP: In the merchant app.
      WEB_LOYALTY: On the loyalty site.
      PORTAL: With a QR code made in the merchant portal.
  method:
    $ref: ./TransactionMethod.yaml
  region:
    $ref: ./TransactionRegion.yaml
  type:
    $ref: ./TransactionType.yaml
  status:
    type: string
    description: What became of the payment.
    x-known-values:
      IN_PROCESS: The payer has not finished, so ask again shortly.
      SUCCESS: The money was taken.
      FAILED: No money was taken, and `error` says why.
      PARTIAL_REFUNDED: Some of the money went back, and `balanceAmount` is the rest.
      FULL_REFUNDED: All of the money went back.
      REVERSED: The payment was undone, by you or by Revenue Monster after a time-out.
  error:
    type: object
    description: Why the payment failed. It comes only with the status `FAILED`.
    x-quirk: Older tables type a transaction's `error` as a string, but the examples and the Go SDK have an object.
    properties:
      code:
        type: string
        description: A code for the cause. Only the Go SDK shows this field.
      message:
        type: string
        description: The cause in words, or the acquirer's own number for it.
  source:
    type: string
    description: The Revenue Monster product that started the payment, for its own use.
    x-known-values:
      "": None did.
      RECURRING: A charge to a bound card.
      ALACARTE: An order from the à la carte shop.
  extraInfo:
    $ref: ./TransactionExtraInfo.yaml
  extendInfo:
    $ref: ./TransactionExtendInfo.yaml
  transactionAt:
    type: string
    format: date-time
    description: When the wallet or bank handled the payment. Until then it is absent or `0001-01-01T00:00:00Z`.
    x-quirk: >-
      The table says that `transactionAt` exists only on success, but failed examples have it too, once as
      `0001-01-01T00:00:00Z`.
  createdAt:
    type: string
    format: date-time
    description: When the transaction was created.
  updatedAt:
    type: string
    format: date-time
    description: When the transaction last changed.

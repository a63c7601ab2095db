type: object
description: A payment from a member's prepaid balance.
required: [id, order, status]
x-api:
  required: [transactionId, method, type, currencyType, createdAt, updatedAt]
x-null-if-unset: [store, memberProfile]
properties:
  id:
    type: string
    description: The payment's id.
  transactionId:
    type: string
    description: A linked payment transaction. Empty when there is none.
  store:
    $ref: ../../stores/schemas/Store.yaml
  memberProfile:
    $ref: ../../loyalty-members/schemas/LoyaltyProfile.yaml
    description: The member who paid. Only the Go SDK has this field.
  order:
    $ref: ../../transactions/schemas/TransactionOrder.yaml
  method:
    type: string
    description: How it was paid.
    x-known-values: [LOYALTY_CREDIT]
  type:
    type: string
    description: How it was taken.
    x-known-values: [QUICK_PAY]
  status:
    type: string
    description: How it went.
    x-known-values: [SUCCESS]
  terminalId:
    type: string
    description: The terminal that took it. Empty when there was none.
  currencyType:
    type: string
    description: The currency of the order.
  transactionAt:
    type: string
    format: date-time
    description: When the balance was charged.
  createdAt:
    type: string
    format: date-time
    description: When the payment was created.
  updatedAt:
    type: string
    format: date-time
    description: When the payment last changed.

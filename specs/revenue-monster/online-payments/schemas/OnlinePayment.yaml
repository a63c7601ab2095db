type: object
description: A checkout, which is the session in which a payer settles one order online.
required: [id, order, status]
x-api:
  required: [type, platform, redirectUrl, notifyUrl, createdAt, updatedAt]
properties:
  id:
    type: string
    description: The checkout's id.
  type:
    $ref: ../../transactions/schemas/TransactionType.yaml
  status:
    type: string
    description: Whether the checkout is open, or how it ended.
    x-known-values:
      IN_PROCESS: The checkout is open. This name is a guess, taken from transactions, since no page gives one.
      SUCCESS: The order was paid.
      FAILED: The payment was declined.
      CANCELLED: The payer gave up.
      EXPIRED: Time ran out.
  transactionId:
    type: string
    description: The checkout's transaction, once there is one. Having one does not mean that it was paid.
  order:
    $ref: ../../transactions/schemas/TransactionOrder.yaml
  platform:
    type: string
    description: Where the checkout was created.
    x-known-values: [OPEN_API]
  method:
    type: [array, "null"]
    description: The methods on offer, each with its region's suffix, such as `TNG_MY`.
    x-quirk: The table types a checkout's `method` as a string, but the example and the Go SDK have an array.
    items:
      type: string
  redirectUrl:
    type: string
    description: Where the payer's browser goes afterwards.
  notifyUrl:
    type: string
    description: Where a successful payment is reported.
  startAt:
    type: string
    format: date-time
    description: When the checkout opened.
  endAt:
    type: string
    format: date-time
    description: When the checkout expires.
    x-quirk: The example and the Go SDK give a checkout `endAt`, which the table omits.
  createdAt:
    type: string
    format: date-time
    description: When the checkout was created.
  updatedAt:
    type: string
    format: date-time
    description: When the checkout last changed.

type: object
description: Money sent back for all or part of a payment.
required: [id, entity, amount, currency, payment_id, created_at]
x-api:
  required: [status, receipt, acquirer_data, notes]
properties:
  id:
    type: string
    description: The refund's id, which starts with `rfnd_`.
  entity:
    type: string
    const: refund
    description: The kind of entity.
  amount:
    type: integer
    description: The amount sent back, in the currency's smallest unit.
  currency:
    type: string
    description: The payment's currency, as an ISO 4217 code.
  base_amount:
    type: integer
    description: The amount in the smallest unit of your settlement currency.
    x-quirk: Real refunds can carry `base_amount`, which no page lists.
  payment_id:
    type: string
    description: The payment that is refunded.
  status:
    type: string
    description: How far the refund has come.
    x-known-values:
      pending: Razorpay is still working on it.
      processed: The money has left for the customer's account.
      failed: It could not be made, for instance because the payment is over six months old.
  speed_requested:
    type: [string, "null"]
    description: The speed that you asked for, or your account's default.
    x-quirk: The pages say that a refund's speeds come only if the request set `speed`, but they also come without it.
    x-known-values:
      normal: Through the original payment route, in five to seven working days.
      optimum: At once where possible, else at normal speed.
  speed_processed:
    type: [string, "null"]
    description: The speed that applies.
    x-known-values:
      normal: Through the original payment route, in five to seven working days.
      instant: By an immediate funds transfer.
      optimum: The requested speed, which some examples repeat here.
  receipt:
    type: [string, "null"]
    description: Your own reference. Null when none was given.
  batch_id:
    type: [string, "null"]
    description: The bulk upload that made the refund. Null for a single refund.
  acquirer_data:
    description: The reference with which the customer can trace the refund at their bank.
    x-quirk: The pages type a refund's `acquirer_data` as an array, but it is an object.
    anyOf:
      - type: object
        title: Refund references
        properties:
          arn:
            type: [string, "null"]
            description: The acquirer reference number. Null until the bank gives one.
          rrn:
            type: [string, "null"]
            description: The retrieval reference number, mostly for UPI. Null until the bank gives one.
          utr:
            type: [string, "null"]
            description: The unique transaction reference of a bank transfer. Null until the bank gives one.
      - $ref: ../../common/schemas/EmptyList.yaml
  notes:
    $ref: ../../common/schemas/Notes.yaml
    x-api: { type: [object, array] }
  created_at:
    type: integer
    description: When the refund was created, in Unix seconds.

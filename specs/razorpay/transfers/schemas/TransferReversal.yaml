type: object
description: Money taken back from the recipient of a transfer.
required: [id, entity, transfer_id, amount, currency, created_at]
x-api:
  required: [notes]
properties:
  id:
    type: string
    description: The reversal's id, which starts with `rvrsl_`.
  entity:
    type: string
    const: reversal
    description: The kind of entity.
  transfer_id:
    type: string
    description: The transfer that was reversed.
  amount:
    type: integer
    description: The amount taken back, in the currency's smallest unit.
  fee:
    type: [integer, "null"]
    description: Razorpay's charge for the reversal, in the currency's smallest unit.
  tax:
    type: [integer, "null"]
    description: The tax on the charge, in the currency's smallest unit.
  currency:
    type: string
    description: The three-letter currency code.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  initiator_id:
    type: [string, "null"]
    description: The account that asked for the reversal, without the `acc_` prefix.
  customer_refund_id:
    type: [string, "null"]
    description: The refund to the customer that went with the reversal. Null when there was none.
  utr:
    type: [string, "null"]
    description: The bank's reference. Null when no bank took part.
  created_at:
    type: integer
    description: When the reversal was made, in Unix seconds.

type: object
description: The entry that a payment made in your Razorpay balance. Amounts are in the currency's smallest unit.
required: [id]
properties:
  id:
    type: string
    description: The entry's id, which starts with `txn_`.
  entity:
    type: string
    const: transaction
    description: The kind of entity.
  entity_id:
    type: string
    description: The payment that caused the entry.
  type:
    type: string
    description: The kind of entity that caused the entry, here `payment`.
  amount:
    type: integer
    description: The payment's amount.
  currency:
    type: string
    description: The balance's currency, as an ISO 4217 code.
  debit:
    type: integer
    description: What left the balance.
  credit:
    type: integer
    description: What reached the balance, after the fee.
  credit_type:
    type: [string, "null"]
    description: The kind of credits that covered the fee, or `default`.
  fee:
    type: integer
    description: Razorpay's fee, with tax.
  tax:
    type: [integer, "null"]
    description: The part of `fee` that is tax.
  on_hold:
    type: boolean
    description: Whether settlement is held back.
  settled:
    type: boolean
    description: Whether the money has been paid out to you.
  settled_at:
    type: [integer, "null"]
    description: When the entry was or will be settled, in Unix seconds.
  posted_at:
    type: [integer, "null"]
    description: When the entry was posted, in Unix seconds.
  settlement_id:
    type: [string, "null"]
    description: The settlement that paid it out. Null until then.
  settlement:
    description: The settlement behind `settlement_id`. It comes with `expand[]=transaction.settlement`.
    anyOf:
      - $ref: ../../settlements/schemas/Settlement.yaml
      - type: "null"
  created_at:
    type: integer
    description: When the entry was made, in Unix seconds.

type: object
description: One bank transfer of an on-demand settlement.
required: [id, entity, amount, status]
x-api:
  required: [amount_settled, fees, tax, utr, initiated_at, processed_at, reversed_at, created_at]
properties:
  id:
    type: string
    description: The payout's id, which starts with `setlodp_`.
  entity:
    type: string
    const: settlement.ondemand_payout
    description: The kind of entity.
  amount:
    type: integer
    description: This payout's share of the settlement, before fees, in paise.
  amount_settled:
    type: [integer, "null"]
    description: What reached the bank account, in paise. Null until the payout is processed.
  fees:
    type: [integer, "null"]
    description: What the payout costs, tax included, in paise.
  tax:
    type: [integer, "null"]
    description: The tax within `fees`, in paise.
  utr:
    type: [string, "null"]
    description: The bank's reference. Null until the bank gives one.
  status:
    type: string
    description: How far the payout has come.
    x-known-values:
      created: It has not gone to the bank yet.
      initiated: The bank has it.
      processed: The money was sent.
      reversed: The money is back in your balance.
  initiated_at:
    type: [integer, "null"]
    description: When the payout went to the bank, in Unix seconds. Null before that.
  processed_at:
    type: [integer, "null"]
    description: When the money was sent, in Unix seconds. Null before that.
  reversed_at:
    type: [integer, "null"]
    description: When the money came back, in Unix seconds. Null unless it did.
  created_at:
    type: integer
    description: When the payout was created, in Unix seconds.

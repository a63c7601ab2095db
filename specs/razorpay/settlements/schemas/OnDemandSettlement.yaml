type: object
description: A settlement that you asked for ahead of the schedule.
required: [id, entity, amount_requested, status, created_at]
x-api:
  required:
    [amount_settled, amount_pending, amount_reversed, fees, tax, currency, settle_full_balance, description, notes]
properties:
  id:
    type: string
    description: The settlement's id, which starts with `setlod_`.
  entity:
    type: string
    const: settlement.ondemand
    description: The kind of entity.
  amount_requested:
    type: integer
    description: What you asked for, in paise.
  amount_settled:
    type: integer
    description: What has reached the bank account, after fees, in paise.
  amount_pending:
    type: integer
    description: What is still on its way, in paise.
  amount_reversed:
    type: integer
    description: What could not be sent and went back to your balance, in paise.
  fees:
    type: integer
    description: What the settlement costs, tax included, in paise.
  tax:
    type: integer
    description: The tax within `fees`, in paise.
  currency:
    type: string
    description: The ISO 4217 code of the currency.
  settle_full_balance:
    type: boolean
    description: Whether you asked for the whole balance.
  scheduled:
    type: boolean
    description: Whether a schedule began the settlement.
    x-quirk: Real instant settlements carry `scheduled`, which no page lists.
  status:
    type: string
    description: How far the settlement has come.
    x-known-values:
      created: Razorpay has the request.
      initiated: The payouts have begun.
      partially_processed: Some of the payouts are done.
      processed: All the money was sent.
      reversed: The money could not be sent and is back in your balance.
  description:
    type: [string, "null"]
    description: Your note. Null when you gave none.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  ondemand_payouts:
    type: object
    description: The payouts that carry the money. They come on creation, and when you expand them.
    required: [entity, count, items]
    properties:
      entity:
        type: string
        const: collection
        description: The kind of entity.
      count:
        type: integer
        description: How many payouts there are.
      items:
        type: array
        description: The payouts.
        items:
          $ref: ./OnDemandSettlementPayout.yaml
  created_at:
    type: integer
    description: When you asked for the settlement, in Unix seconds.

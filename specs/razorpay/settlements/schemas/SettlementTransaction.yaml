type: object
description: One credit or debit within a settlement.
required: [entity_id, type, debit, credit, amount]
x-api:
  required: [currency, fee, tax, on_hold, settled, settlement_id, created_at, settled_at]
properties:
  entity_id:
    type: string
    description: The id of the payment, refund, transfer or adjustment.
  type:
    type: string
    description: What kind of entity `entity_id` names.
    x-known-values: [payment, refund, transfer, adjustment]
  debit:
    type: integer
    description: What left your balance, in minor units.
  credit:
    type: integer
    description: What entered your balance, in minor units.
  amount:
    type: integer
    description: The entity's own amount, before fees, in minor units.
  currency:
    type: string
    description: The ISO 4217 code of the currency.
  fee:
    type: integer
    description: Razorpay's fee with tax, in minor units.
  tax:
    type: integer
    description: The part of `fee` that is tax, in minor units.
  credit_type:
    type: string
    description: The kind of credit that the transaction used. Adjustments lack it.
    x-known-values: [default]
  on_hold:
    type: boolean
    description: Whether a transfer's settlement is being held back.
  settled:
    type: boolean
    description: Whether the transaction has been settled.
  settlement_id:
    type: [string, "null"]
    description: The settlement that included the transaction. Null while there is none.
  settlement_utr:
    type: [string, "null"]
    description: The bank's reference for that settlement. It can be null for an adjustment.
  description:
    type: [string, "null"]
    description: The entity's description. Null when it has none.
  notes:
    description: The entity's notes, as pairs or as JSON text such as `"{}"`.
    x-quirk: The table types a settled transaction's `notes` as an object, but the sample shows text or null.
    anyOf:
      - $ref: ../../common/schemas/Notes.yaml
      - type: string
        title: Text
  payment_id:
    type: [string, "null"]
    description: The payment behind a refund or a transfer. Null for a payment, whose id is `entity_id`.
  order_id:
    type: [string, "null"]
    description: The order that the payment was for. Null when there is none.
  order_receipt:
    type: [string, "null"]
    description: That order's `receipt`. Null or empty when there is none.
  method:
    type: [string, "null"]
    description: How the customer paid. Null for transfers and adjustments.
    x-known-values:
      [
        card,
        netbanking,
        wallet,
        upi,
        emi,
        cardless_emi,
        paylater,
        app,
        emandate,
        nach,
        bank_transfer,
        transfer,
        fpx,
        ach,
      ]
  card_network:
    type: [string, "null"]
    description: The card's network. Null when no card was used.
    x-known-values:
      - American Express
      - Bajaj Finserv
      - Diners Club
      - Discover
      - JCB
      - Maestro
      - MasterCard
      - RuPay
      - Union Pay
      - Unknown
      - Visa
      - unknown
  card_issuer:
    type: [string, "null"]
    description: The code of the bank that issued the card. Null for foreign cards and other methods.
  card_type:
    type: [string, "null"]
    description: The kind of card. Null when no card was used.
    x-known-values: [credit, debit, prepaid, unknown]
  dispute_id:
    type: [string, "null"]
    description: The dispute that the transaction belongs to. Null when there is none.
  created_at:
    type: integer
    description: When the transaction was made, in Unix seconds.
  posted_at:
    type: [integer, "null"]
    description: When the transaction was posted, in Unix seconds. Usually null.
  settled_at:
    type: [integer, "null"]
    description: When the transaction was settled, in Unix seconds. Null before that.

type: object
description: Money moved from your balance to a linked account, or to a customer's wallet.
required: [id, entity, source, recipient, amount, currency]
x-api:
  required: [amount_reversed, notes, on_hold, on_hold_until, recipient_settlement_id, created_at]
x-null-if-unset: [transfer_status]
properties:
  id:
    type: string
    description: The transfer's id, which starts with `trf_`.
  entity:
    type: string
    const: transfer
    description: The kind of entity.
  status:
    type: [string, "null"]
    description: How far the transfer has come. The pages' tables call this field `transfer_status`.
    x-quirk: The tables name a transfer's state `transfer_status`, but replies carry it as `status`.
    x-known-values:
      created: It waits for its order to be paid.
      pending: It is queued, and the money has not moved yet.
      processed: The money is in the recipient's balance.
      failed: The money did not move, and `error` says why.
      reversed: All of the money was taken back.
      partially_reversed: Some of the money was taken back.
  transfer_status:
    type: string
    description: The name that the entity's page gives to `status`. No captured reply has it, so read `status`.
    x-known-values: [created, pending, processed, failed, reversed, partially_reversed]
  source:
    type: string
    description: The id of the payment or order that funds the transfer. For a direct transfer, your own account's id.
  recipient:
    type: string
    description: The id of the linked account that gets the money, or of the customer whose wallet does.
  account_code:
    type: [string, "null"]
    description: Your own alias for the linked account. It comes only where account codes are turned on.
  amount:
    type: integer
    description: The amount, in the currency's smallest unit.
  currency:
    type: string
    description: The three-letter currency code.
  amount_reversed:
    type: integer
    description: How much has been taken back so far, in the currency's smallest unit.
  fees:
    type: [integer, "null"]
    description: Razorpay's charge, in the currency's smallest unit. The reply that queues a transfer leaves it out.
  tax:
    type: [integer, "null"]
    description: The tax on the charge, in the currency's smallest unit. Null or absent until the transfer is processed.
  service_tax:
    type: [integer, "null"]
    description: An older name for `tax`, which only old replies carry.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  linked_account_notes:
    type: [array, "null"]
    description: The keys of `notes` that the linked account can see on its dashboard.
    items:
      type: string
  on_hold:
    type: boolean
    description: Whether the money is kept out of the recipient's settlements.
  on_hold_until:
    type: [integer, "null"]
    description: When the hold lifts, in Unix seconds. Null when there is no hold, or when it has no end.
  settlement_status:
    type: [string, "null"]
    description: Whether the money has reached the recipient's bank. Null or absent until the transfer is processed.
    x-known-values:
      pending: It will go out with a coming settlement.
      on_hold: It stays in the recipient's balance until the hold lifts.
      settled: It was paid to the recipient's bank account.
  recipient_settlement_id:
    type: [string, "null"]
    description: The settlement that paid the recipient. Null until there is one.
  recipient_settlement:
    description: That settlement in full, when `expand[]` asks for it. Null until there is one.
    x-quirk: A transfer's `recipient_settlement` is an object, though its table says array and the Node SDK says string.
    anyOf:
      - $ref: ../../settlements/schemas/Settlement.yaml
      - type: "null"
  source_channel:
    type: [string, "null"]
    description: The channel that the money came in by.
    x-known-values: [online]
  error:
    description: Why the transfer failed. It comes on healthy transfers too, with null in each member but `id`.
    x-quirk: A transfer that has not failed still carries an `error` object, so test `status` rather than its presence.
    anyOf:
      - $ref: ./TransferError.yaml
      - type: "null"
  created_at:
    type: integer
    description: When the transfer was created, in Unix seconds.
  processed_at:
    type: [integer, "null"]
    description: When the money moved, in Unix seconds. Null until then.

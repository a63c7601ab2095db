type: object
description: A transfer to a linked account that is named by its id.
additionalProperties: false
required: [account, amount, currency]
properties:
  account:
    type: string
    description: The linked account's id, which starts with `acc_`.
  amount:
    type: integer
    description: The amount, in the currency's smallest unit.
    minimum: 100
  currency:
    type: string
    description: The currency of your account's country. Route moves no other.
    x-quirk: The Indian pages allow only INR in a transfer, but Route also serves Malaysia, Singapore and the US.
    enum: [INR, MYR, SGD, USD]
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
  linked_account_notes:
    type: array
    description: The keys of `notes` to show on the linked account's dashboard. Each must be in `notes`.
    items:
      type: string
  on_hold:
    $ref: ./TransferHoldInput.yaml
  on_hold_until:
    $ref: ./TransferHoldUntilInput.yaml

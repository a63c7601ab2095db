type: object
description: A transfer to a linked account that is named by your own alias for it.
additionalProperties: false
required: [account_code, amount, currency]
properties:
  account_code:
    type: string
    description: The linked account's alias. Case matters.
    pattern: ^[A-Za-z0-9._-]+$
    minLength: 3
    maxLength: 20
  amount:
    type: integer
    description: The amount, in the currency's smallest unit.
    minimum: 100
  currency:
    type: string
    description: The currency of your account's country. Route moves no other.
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

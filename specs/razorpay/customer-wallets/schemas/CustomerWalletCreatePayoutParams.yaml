type: object
description: Money to move from a wallet to its owner's bank.
additionalProperties: false
required: [fund_account_id, amount, currency, purpose]
properties:
  fund_account_id:
    type: string
    description: One of the customer's fund accounts.
  amount:
    type: integer
    description: The amount, in paise.
    minimum: 1
  currency:
    type: string
    description: The currency. Only rupees are taken.
    enum: [INR]
  purpose:
    type: string
    description: Why the money moves, such as `refund`.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml

type: object
description: A transfer that arrived in a virtual bank account.
required: [id, entity, payment_id, amount]
x-api:
  required: [mode, bank_reference, payer_bank_account, virtual_account_id]
x-null-if-unset: [virtual_account]
properties:
  id:
    type: string
    description: The transfer's id, which starts with `bt_`.
  entity:
    type: string
    const: bank_transfer
    description: The kind of entity.
  payment_id:
    type: string
    description: The payment that the transfer made.
  mode:
    type: string
    description: The network that carried the money.
    x-known-values: [NEFT, RTGS, IMPS, UPI]
  bank_reference:
    type: [string, "null"]
    description: The bank's reference for the transfer, known as the UTR.
  amount:
    type: integer
    description: The amount received, in paise.
  payer_bank_account:
    description: The account that sent the money. Null when the sending bank did not tell.
    anyOf:
      - $ref: ./BankTransferPayerAccount.yaml
      - type: "null"
  virtual_account_id:
    type: string
    description: The virtual account that received the money.
  virtual_account:
    $ref: ./VirtualAccount.yaml
    description: That virtual account. A webhook carries it beside the transfer instead.

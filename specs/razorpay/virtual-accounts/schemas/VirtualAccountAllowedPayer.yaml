type: object
description: A bank account that may pay into a virtual account. Money from any other is refunded.
required: [id, type]
properties:
  id:
    type: string
    description: The allowed payer's id, which starts with `ba_`.
  type:
    type: string
    description: The kind of account.
    x-known-values: [bank_account]
  bank_account:
    type: object
    description: The payer's account.
    x-api:
      required: [ifsc, account_number]
    properties:
      ifsc:
        type: string
        description: The branch code.
      account_number:
        type: string
        description: The account number.

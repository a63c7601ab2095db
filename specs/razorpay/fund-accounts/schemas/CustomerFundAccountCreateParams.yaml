type: object
description: A customer's bank account.
additionalProperties: false
required: [customer_id, account_type, bank_account]
properties:
  customer_id:
    type: string
    description: The customer that owns the account.
  account_type:
    type: string
    const: bank_account
    description: The kind of destination.
  bank_account:
    $ref: ./FundAccountBankAccountInput.yaml

type: object
description: A contact's bank account.
additionalProperties: false
required: [contact_id, account_type, bank_account]
properties:
  contact_id:
    type: string
    description: The contact that owns the account.
  account_type:
    type: string
    const: bank_account
    description: The kind of destination.
  bank_account:
    $ref: ./FundAccountBankAccountInput.yaml

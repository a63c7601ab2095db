type: object
description: A bank account to pay, and its owner.
additionalProperties: false
required: [account_type, bank_account, contact]
properties:
  account_type:
    type: string
    const: bank_account
    description: The kind of destination.
  bank_account:
    $ref: ../../fund-accounts/schemas/FundAccountBankAccountInput.yaml
  contact:
    $ref: ../../contacts/schemas/ContactCreateParams.yaml

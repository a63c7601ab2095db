type: object
description: A bank account that may pay into a virtual account.
additionalProperties: false
required: [type, bank_account]
properties:
  type:
    type: string
    const: bank_account
    description: The kind of account.
  bank_account:
    type: object
    description: The payer's account.
    additionalProperties: false
    required: [ifsc, account_number]
    properties:
      ifsc:
        type: string
        description: The branch code.
        minLength: 11
        maxLength: 11
      account_number:
        type: string
        description: The account number with any leading zeros. Without them, the payer's transfers are refunded.

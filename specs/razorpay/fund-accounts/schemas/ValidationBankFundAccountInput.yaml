type: object
description: A bank account to validate, and its owner.
additionalProperties: false
required: [account_type, bank_account, contact]
properties:
  account_type:
    type: string
    const: bank_account
    description: The kind of destination.
  bank_account:
    type: object
    description: The bank account.
    additionalProperties: false
    required: [ifsc, account_number]
    properties:
      name:
        type: string
        description: The name that you expect the holder to have.
      ifsc:
        type: string
        description: The branch code.
        minLength: 11
        maxLength: 11
      account_number:
        type: string
        description: The account number, in letters and digits.
        pattern: ^[A-Za-z0-9]+$
        minLength: 5
        maxLength: 35
  contact:
    $ref: ../../contacts/schemas/ContactCreateParams.yaml

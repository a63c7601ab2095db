type: object
description: The only bank account that may pay, for third-party validation.
additionalProperties: false
required: [account_number, ifsc]
properties:
  account_number:
    type: string
    description: The account number, with any leading zeros.
  ifsc:
    type: string
    description: The branch's IFSC code.
    minLength: 11
    maxLength: 11
  name:
    type: string
    description: The account holder's name.

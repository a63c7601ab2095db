type: object
description: The account to debit, for an electronic mandate or an ACH payment.
additionalProperties: false
required: [account_number, name]
properties:
  account_number:
    type: string
    description: The account number, with any leading zeros.
  name:
    type: string
    description: The account holder's name.
  account_type:
    type: string
    description: The kind of account. The `personal_` and `business_` kinds are for ACH.
    enum: [savings, current, cc, nre, nro, personal_savings, personal_checking, business_savings, business_checking]
  ifsc:
    type: string
    description: The IFSC code of an Indian branch.
    minLength: 11
    maxLength: 11
  bank_code:
    type: string
    description: The routing number of a bank in the United States.
  bank_code_category:
    type: string
    description: What kind of code `bank_code` is.
    enum: [routing_number]

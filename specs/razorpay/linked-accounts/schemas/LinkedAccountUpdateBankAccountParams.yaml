type: object
description: A linked account's new bank account.
additionalProperties: false
required: [beneficiary_name, account_number, ifsc_code]
properties:
  beneficiary_name:
    type: string
    description: The name on the bank account.
  account_number:
    type: string
    description: The bank account's number.
    minLength: 5
    maxLength: 35
  ifsc_code:
    type: string
    description: The IFSC of the bank's branch.

type: object
description: A linked account's bank details after a change.
required: [status]
x-api:
  required: [beneficiary_name, account_number, ifsc_code]
properties:
  status:
    $ref: ./LinkedAccountStatus.yaml
  beneficiary_name:
    type: string
    description: The name on the bank account.
  account_number:
    type: string
    description: The bank account's number.
  ifsc_code:
    type: string
    description: The IFSC of the bank's branch.

type: object
description: The bank account behind a mandate.
x-api:
  required: [beneficiary_name, account_number, ifsc, account_type]
properties:
  beneficiary_name:
    type: [string, "null"]
    description: The account holder's name.
  account_number:
    type: [string, "null"]
    description: The account's number.
  ifsc:
    type: [string, "null"]
    description: The IFSC of the account's branch.
  account_type:
    type: [string, "null"]
    description: The kind of account.
    x-known-values: [savings, current, cc, nre, nro]

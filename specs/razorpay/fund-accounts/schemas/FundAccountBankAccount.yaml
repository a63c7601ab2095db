type: object
description: The details of a `bank_account` fund account.
x-api:
  required: [name, account_number, ifsc, bank_name]
properties:
  name:
    type: [string, "null"]
    description: The account holder's name, as you gave it.
  account_number:
    type: string
    description: The account number.
  ifsc:
    type: string
    description: The branch code.
  bank_name:
    type: [string, "null"]
    description: The bank that the branch code belongs to, when Razorpay knows it.
  notes:
    $ref: ../../common/schemas/Notes.yaml

type: object
description: A customer's bank account, as an order or its mandate names it.
x-api:
  required: [name, account_number, ifsc]
properties:
  name:
    type: [string, "null"]
    description: The account holder's name.
  account_number:
    type: string
    description: The account number, which can be masked.
  ifsc:
    type: string
    description: The branch's IFSC code.
  bank_name:
    type: [string, "null"]
    description: The bank's name.
  account_type:
    type: [string, "null"]
    description: The kind of account.
    x-known-values: [savings, current, cc, nre, nro]
  beneficiary_email:
    type: [string, "null"]
    description: The account holder's email address.
  beneficiary_mobile:
    type: [string, "null"]
    description: The account holder's phone number.

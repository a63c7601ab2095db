type: object
description: The bank account that an ACH payment debits.
properties:
  name:
    type: string
    description: The account holder's name.
  last_4:
    type: string
    description: The account number, with all but the last four digits masked.
  account_type:
    type: string
    description: The kind of account.
    x-known-values: [personal_savings, personal_checking, business_savings, business_checking]
  bank_name:
    type: string
    description: The bank's name.
  bank_code:
    type: string
    description: The code that identifies the bank.
  bank_code_category:
    type: string
    description: What kind of code `bank_code` is.
    x-known-values: [routing_number]

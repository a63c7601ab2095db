type: object
description: A bank account to pay into.
additionalProperties: false
required: [name, ifsc, account_number]
properties:
  name:
    type: string
    description: >-
      The holder's name, made of letters, digits, spaces and `' - _ / ( ) .`. The only mark that may end it is a full
      stop.
    x-quirk: An account holder's name needs 3 characters on the fund account pages, but 4 on the composite payout page.
    minLength: 3
    maxLength: 120
  ifsc:
    type: string
    description: The branch code.
    minLength: 11
    maxLength: 11
  account_number:
    type: string
    description: The account number, in letters and digits.
    x-quirk: The Node SDK lets a fund account's `account_number` be a number, which would lose its leading zeros.
    pattern: ^[A-Za-z0-9]+$
    minLength: 5
    maxLength: 35

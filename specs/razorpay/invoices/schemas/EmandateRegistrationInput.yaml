type: object
description: A mandate on a bank account that the customer approves online.
additionalProperties: false
required: [method]
properties:
  method:
    type: string
    const: emandate
    description: What the mandate debits.
  auth_type:
    type: string
    description: How the customer approves. If left out, they choose.
    enum: [netbanking, debitcard, aadhaar]
  max_amount:
    $ref: ./RegistrationAmountInput.yaml
    description: The most that one debit can take, in paise.
  first_payment_amount:
    type: integer
    description: An amount in paise to debit, under a new order, within two days of the mandate's confirmation.
    minimum: 0
  expire_at:
    type: integer
    description: When the mandate ends, in Unix seconds, at most 40 years ahead.
    minimum: 0
  bank_account:
    type: object
    description: The account to debit. The customer enters what you leave out.
    additionalProperties: false
    properties:
      beneficiary_name:
        type: string
        description: The account holder's name.
        minLength: 4
        maxLength: 120
      account_number:
        type: [string, integer]
        description: The account's number. Some tables give an integer, but a string keeps leading zeros.
      account_type:
        type: string
        description: The kind of account.
        enum: [savings, current]
        default: savings
      ifsc_code:
        type: string
        description: The IFSC of the account's branch.

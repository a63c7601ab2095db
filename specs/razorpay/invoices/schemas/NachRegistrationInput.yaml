type: object
description: A mandate on a bank account that the customer signs on paper and uploads.
x-quirk: Some paper NACH tables swap the values of `method` and `auth_type`, which the samples give as `nach` and `physical`.
additionalProperties: false
required: [method, auth_type, bank_account]
properties:
  method:
    type: string
    const: nach
    description: What the mandate debits.
  auth_type:
    type: string
    const: physical
    description: How the customer approves.
  max_amount:
    $ref: ./RegistrationAmountInput.yaml
    description: The most that one debit can take, in paise.
  first_payment_amount:
    type: integer
    description: An amount in paise to debit once the mandate is confirmed.
    minimum: 0
  expire_at:
    type: integer
    description: When the mandate ends, in Unix seconds, no later than 2099. If left out, it lasts 10 years.
    minimum: 0
  bank_account:
    type: object
    description: The account to debit.
    additionalProperties: false
    required: [beneficiary_name, account_number, account_type, ifsc_code]
    properties:
      beneficiary_name:
        type: string
        description: The account holder's name.
      account_number:
        type: [string, integer]
        description: The account's number. The table gives an integer, but a string keeps leading zeros.
      account_type:
        type: string
        description: >-
          The kind of account. The pages list `cc` (cash credit) and the non-resident `nre` and `nro` only for NACH
          orders.
        enum: [savings, current, cc, nre, nro]
      ifsc_code:
        type: string
        description: The IFSC of the account's branch.
  nach:
    type: object
    description: Your own text for the form.
    additionalProperties: false
    properties:
      form_reference1:
        type: string
        description: A first reference to print on the form.
      form_reference2:
        type: string
        description: A second reference to print on the form.
      description:
        type: string
        description: Text for the page from which the customer downloads the form.

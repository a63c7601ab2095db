type: object
description: A validation of a fund account that you have saved.
additionalProperties: false
required: [account_number, fund_account]
properties:
  account_number:
    type: string
    description: Your own RazorpayX account, which pays for the check.
  fund_account:
    type: object
    description: The fund account to validate.
    additionalProperties: false
    required: [id]
    properties:
      id:
        type: string
        description: The fund account's id, which starts with `fa_`.
  amount:
    type: integer
    description: The amount to send to a bank account, in paise, without fees and tax. Leave it out for a UPI id.
    x-quirk: The page marks a validation's `amount` as mandatory, yet also gives it a default of 100.
    minimum: 1
  currency:
    type: string
    const: INR
    description: The currency of the amount.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml

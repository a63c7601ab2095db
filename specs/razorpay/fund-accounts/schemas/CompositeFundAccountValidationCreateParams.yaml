type: object
description: A validation that also saves the contact and its fund account.
additionalProperties: false
required: [source_account_number, fund_account]
properties:
  source_account_number:
    type: string
    description: Your own RazorpayX account, which pays for the check.
  validation_type:
    type: string
    description: >-
      How to check. `pennydrop` sends a small amount, `penniless` sends none, and `optimized` lets Razorpay choose.
    enum: [pennydrop, penniless, optimized]
    default: optimized
  fund_account:
    description: The account to save and validate.
    oneOf:
      - $ref: ./ValidationBankFundAccountInput.yaml
      - $ref: ./ValidationVpaFundAccountInput.yaml
  reference_id:
    type: string
    description: Your own reference for the validation.
    maxLength: 40
  notes:
    $ref: ../../common/schemas/NotesInput.yaml

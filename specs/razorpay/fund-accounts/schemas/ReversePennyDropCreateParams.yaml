type: object
description: A validation in which the holder pays one rupee by UPI, and so reveals the account.
additionalProperties: false
required: [source_account_number, validation_type]
properties:
  source_account_number:
    type: string
    description: Your own RazorpayX account, which pays for the check.
    x-quirk: >-
      The reverse penny drop page calls `source_account_number` the account to validate, but its sample sends the
      business's own account.
  validation_type:
    type: string
    const: upi_intent
    description: How to check.
  reference_id:
    type: string
    description: Your own reference for the validation.
    maxLength: 40
  notes:
    $ref: ../../common/schemas/NotesInput.yaml

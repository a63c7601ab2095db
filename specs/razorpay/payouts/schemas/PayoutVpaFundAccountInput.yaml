type: object
description: A UPI id to pay, and its owner.
additionalProperties: false
required: [account_type, vpa, contact]
properties:
  account_type:
    type: string
    const: vpa
    description: The kind of destination.
  vpa:
    $ref: ../../fund-accounts/schemas/FundAccountVpaInput.yaml
  contact:
    $ref: ../../contacts/schemas/ContactCreateParams.yaml

type: object
description: A wallet to pay from RazorpayX Lite, and its owner.
additionalProperties: false
required: [account_type, wallet, contact]
properties:
  account_type:
    type: string
    const: wallet
    description: The kind of destination.
  wallet:
    $ref: ../../fund-accounts/schemas/FundAccountWalletInput.yaml
  contact:
    $ref: ../../contacts/schemas/ContactCreateParams.yaml

type: object
description: A card to pay, and its owner. Razorpay enables this only for businesses that comply with PCI DSS.
additionalProperties: false
required: [account_type, card, contact]
properties:
  account_type:
    type: string
    const: card
    description: The kind of destination.
  card:
    $ref: ../../fund-accounts/schemas/FundAccountCardInput.yaml
  contact:
    $ref: ../../contacts/schemas/ContactCreateParams.yaml

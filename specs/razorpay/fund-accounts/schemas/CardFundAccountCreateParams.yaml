type: object
description: A contact's card. Razorpay enables this only for businesses that comply with PCI DSS.
additionalProperties: false
required: [contact_id, account_type, card]
properties:
  contact_id:
    type: string
    description: The contact that owns the card.
  account_type:
    type: string
    const: card
    description: The kind of destination.
  card:
    $ref: ./FundAccountCardInput.yaml

type: object
description: A contact's UPI id.
additionalProperties: false
required: [contact_id, account_type, vpa]
properties:
  contact_id:
    type: string
    description: The contact that owns the UPI id.
  account_type:
    type: string
    const: vpa
    description: The kind of destination.
  vpa:
    $ref: ./FundAccountVpaInput.yaml

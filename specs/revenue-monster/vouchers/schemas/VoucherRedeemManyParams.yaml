type: object
description: The vouchers to redeem.
additionalProperties: false
required: [codes]
properties:
  codes:
    type: array
    description: Their codes.
    minItems: 1
    items:
      type: string

type: object
description: A Revenue Monster voucher to take off the price.
additionalProperties: false
required: [code]
properties:
  code:
    type: string
    description: The voucher's code.

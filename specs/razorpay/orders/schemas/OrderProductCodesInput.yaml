type: object
description: Standard codes that identify a product.
additionalProperties: false
properties:
  upc:
    type: string
    description: Its Universal Product Code.
  ean:
    type: string
    description: Its European Article Number.
  unspsc:
    type: string
    description: Its United Nations Standard Products and Services Code.

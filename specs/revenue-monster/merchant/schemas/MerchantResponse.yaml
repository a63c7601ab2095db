type: object
description: A reply that holds one merchant.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./Merchant.yaml

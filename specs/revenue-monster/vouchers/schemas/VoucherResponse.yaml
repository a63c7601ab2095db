type: object
description: A reply that holds one voucher.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./Voucher.yaml

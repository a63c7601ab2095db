type: object
description: The callback about a voucher. It has no `eventType`.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./Voucher.yaml

type: object
description: A page of vouchers.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The vouchers on this page. An empty page may be null.
    items:
      $ref: ./Voucher.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml

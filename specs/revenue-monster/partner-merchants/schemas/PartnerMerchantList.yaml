type: object
description: A page of a partner's merchants.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The merchants on this page. An empty page may be null.
    items:
      $ref: ../../merchant/schemas/Merchant.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml

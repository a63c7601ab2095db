type: object
description: A page of payment QR codes.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The codes on this page. An empty page may be null.
    items:
      $ref: ./TransactionQrCode.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml

type: object
description: A reply that holds one payment QR code.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./TransactionQrCode.yaml

type: object
description: A reply that holds a QR code worth points.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: The QR code.
    required: [qrCodeUrl]
    properties:
      id:
        type: string
        description: What `spendingRewards.cancel` takes. Only a spending reward's example has it.
      qrCodeUrl:
        type: string
        description: The link to show as a QR code.

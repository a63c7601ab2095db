type: object
description: A reply that holds a newly issued voucher.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: Two ways to hand the voucher over.
    required: [code]
    properties:
      code:
        type: string
        description: The voucher's code.
      qrUrl:
        type: string
        description: The link to show as a QR code, which a customer scans to claim the voucher.

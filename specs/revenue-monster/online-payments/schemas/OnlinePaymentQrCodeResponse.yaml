type: object
description: A reply that holds a checkout's QR code.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: The code, as a link and as a picture.
    required: [qrCodeImageBase64, url]
    properties:
      qrCodeImageBase64:
        type: string
        description: The picture, in base64.
      url:
        type: string
        description: The wallet's payment link.

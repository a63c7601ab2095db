type: object
description: A reply that holds a QR code for the payer to scan.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: object
    description: The code to show.
    required: [type, qrcode]
    properties:
      type:
        type: string
        description: What the reply holds. The page gives `QRCODE` for a DuitNow code too.
        x-known-values: [QRCODE]
      qrcode:
        type: object
        description: The code, as text and as a picture.
        properties:
          data:
            type: string
            description: The text inside the code, for drawing it yourself.
          base64Image:
            type: string
            description: The picture, in base64.

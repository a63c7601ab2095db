type: object
description: Points for whoever scans a QR code.
x-reply: LoyaltyPointQrCodeResponse
additionalProperties: false
required: [type, point]
properties:
  type:
    type: string
    const: QRCODE
    description: Asks for a QR code.
  point:
    type: integer
    minimum: 1
    description: How many points the code is worth.

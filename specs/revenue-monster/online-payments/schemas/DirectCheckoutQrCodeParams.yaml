type: object
description: Asks for a QR code that one wallet can scan.
x-reply: DirectCheckoutQrCodeResponse
x-quirk: >-
  The Go SDK sends `fpx`, `gobiz` and `card` as null when they are not set, whatever the type, though
  the page has them only for the
  type `URL`.
additionalProperties: false
required: [checkoutId, type, method]
properties:
  checkoutId:
    type: string
    description: The open checkout.
  type:
    type: string
    const: QRCODE
    description: What to get back.
  method:
    $ref: ./CheckoutMethodInput.yaml

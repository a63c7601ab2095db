type: object
description: Asks for a DuitNow QR code, the Malaysian standard that banks and wallets share.
x-reply: DirectCheckoutQrCodeResponse
additionalProperties: false
required: [checkoutId, type, method]
properties:
  checkoutId:
    type: string
    description: The open checkout.
  type:
    type: string
    const: DUITNOW_QRCODE
    description: What to get back.
  method:
    type: string
    description: The bank that issues the code, or empty.
    x-quirk: One edition of the page asks for a DuitNow code with the method `MAYBANK_MY`, and another with an empty one.
    enum: [MAYBANK_MY, ""]

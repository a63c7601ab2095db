type: object
description: A purchase whose points go to whoever scans a QR code.
x-reply: LoyaltyPointQrCodeResponse
additionalProperties: false
required: [type, amount, currencyType]
properties:
  type:
    type: string
    const: QRCODE
    description: Asks for a QR code.
  amount:
    $ref: ./SpendingAmountInput.yaml
  currencyType:
    type: string
    enum: [MYR]
    description: The currency of the bill.

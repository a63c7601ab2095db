type: object
description: A pretend payment to a Bharat QR code.
additionalProperties: false
required: [reference, amount, method]
properties:
  reference:
    type: string
    description: The QR code's id, which starts with `qr_`.
    minLength: 17
    maxLength: 17
  amount:
    type: integer
    description: The amount, in paise.
    minimum: 1
  method:
    type: string
    description: How the pretend customer pays.
    enum: [card, upi]

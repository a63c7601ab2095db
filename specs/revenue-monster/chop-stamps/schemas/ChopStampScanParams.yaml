type: object
description: The card to stamp.
additionalProperties: false
required: [code]
properties:
  code:
    type: string
    description: The text of the card's QR code.

type: object
description: The device wallet that holds the card.
additionalProperties: false
required: [name]
properties:
  name:
    type: string
    description: The wallet.
    enum: [apple_pay]

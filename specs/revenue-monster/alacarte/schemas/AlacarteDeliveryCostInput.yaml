type: object
description: The delivery fee for one band of distance.
additionalProperties: false
required: [type, startDistanceInMeter, endDistanceInMeter, amount]
properties:
  type:
    type: string
    enum: [FIXED, DYNAMIC]
    description: Whether the fee is set or varies.
  startDistanceInMeter:
    type: integer
    minimum: 0
    description: Where the band starts, in metres.
  endDistanceInMeter:
    type: integer
    minimum: 0
    description: Where the band ends, in metres.
  amount:
    type: integer
    minimum: 0
    description: The fee, in minor units (sen).

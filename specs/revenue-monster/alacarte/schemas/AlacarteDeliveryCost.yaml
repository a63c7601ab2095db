type: object
description: The delivery fee for one band of distance.
x-api:
  required: [type, startDistanceInMeter, endDistanceInMeter, amount]
properties:
  type:
    type: string
    description: Whether the fee is set or varies.
    x-known-values: [FIXED, DYNAMIC]
  startDistanceInMeter:
    type: integer
    description: Where the band starts, in metres.
  endDistanceInMeter:
    type: integer
    description: Where the band ends, in metres.
  amount:
    type: integer
    description: The fee, in minor units (sen).

type: object
description: Where a store is.
additionalProperties: false
required: [latitude, longitude]
properties:
  latitude:
    type: number
    description: Degrees north of the equator.
    minimum: -90
    maximum: 90
  longitude:
    type: number
    description: Degrees east of Greenwich.
    minimum: -180
    maximum: 180

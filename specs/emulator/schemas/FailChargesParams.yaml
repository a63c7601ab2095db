type: object
description: The charges that are to fail.
additionalProperties: false
required: [id]
properties:
  id:
    type: string
    description: The subscription's id.
  times:
    type: integer
    description: How many attempts fail. With 0, those that were asked for earlier succeed after all.
    minimum: 0
    default: 1

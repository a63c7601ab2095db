type: object
description: A new linked membership, with this customer as its owner. Its members cannot have three-year commitments.
additionalProperties: false
required: [type, name]
properties:
  type:
    type: string
    description: >-
      `STANDARD` for parts of one organisation, or `CONSORTIUM` for separate ones under a managing body.
    enum: [STANDARD, CONSORTIUM]
  name:
    type: string
    description: The group's name.
    maxLength: 80

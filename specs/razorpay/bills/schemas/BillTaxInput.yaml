type: object
description: A tax to put on a bill or on one of its lines.
additionalProperties: false
required: [name, amount]
properties:
  name:
    type: string
    description: The tax's name, such as `CGST`.
  percentage:
    type: number
    description: The tax's rate.
  amount:
    type: integer
    description: The tax due, in minor units.

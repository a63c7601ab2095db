type: object
description: An extra charge, such as for delivery. One in `receipt_summary` needs a description and an amount.
additionalProperties: false
properties:
  description:
    type: string
    description: What the charge is for.
  amount:
    type: integer
    description: The charge, in minor units.
  percent:
    type: number
    description: The charge as a percentage of the total.

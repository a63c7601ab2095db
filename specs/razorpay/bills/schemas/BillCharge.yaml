type: object
description: An extra charge on a bill.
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

type: object
description: A fee to add to a checkout's order.
additionalProperties: false
properties:
  type:
    type: string
    description: What the fee is for.
  referenceId:
    type: string
    description: The id of the thing that the fee pays for.
  source:
    type: string
    description: The product that raises the fee.
  amount:
    type: integer
    description: The fee, in minor units (sen).
    minimum: 0

type: object
description: The risk screenings to run on a cross-border order.
additionalProperties: false
properties:
  screening:
    type: array
    description: What to screen for. `aml` is money laundering.
    items:
      type: string
      enum: [aml]

type: object
description: A fee added to an order, such as for delivery. Only the Go SDK shows it.
properties:
  type:
    type: string
    description: What the fee is for.
  referenceId:
    type: string
    description: The id of the thing that the fee pays for.
  amount:
    type: integer
    description: The fee, in minor units (sen).
  feeType:
    type: string
    description: How the fee is worked out.
  feeValue:
    type: integer
    description: The figure that it is worked out from.
  isRefundAllowed:
    type: boolean
    description: Whether the fee can be refunded.
  isIncludedMDR:
    type: boolean
    description: Whether the merchant discount rate takes the fee in.

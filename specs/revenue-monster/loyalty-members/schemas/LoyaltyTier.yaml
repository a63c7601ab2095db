type: object
description: A rank in the loyalty programme. Its fields come from the Go SDK, since every example has null.
x-quirk: The profile table calls `memberTier` a string, but the Go SDK reads an object.
properties:
  label:
    type: string
    description: The tier's name.
  minimumPoint:
    type: integer
    description: How many points it takes to reach the tier.
  description:
    type: [array, "null"]
    description: Lines of text about the tier.
    items:
      type: string
  discount:
    type: [object, "null"]
    description: >-
      What the tier takes off a bill, or null. The Go SDK gives its fields no JSON names and so reads them in either
      case; both spellings are listed.
    properties:
      type:
        type: string
        description: Whether the discount is a sum or a share.
        x-known-values: [CASH, DISCOUNT]
      amount:
        type: integer
        description: The size of the discount.
      minimumSpendAmount:
        type: integer
        description: The smallest bill that it applies to, in minor units (sen).
      Type:
        type: string
        description: Another spelling of `type`.
        x-known-values: [CASH, DISCOUNT]
      Amount:
        type: integer
        description: Another spelling of `amount`.
      MinimumSpendAmount:
        type: integer
        description: Another spelling of `minimumSpendAmount`.
  createdAt:
    type: string
    format: date-time
    description: When the tier was created.
  updatedAt:
    type: string
    format: date-time
    description: When the tier last changed.

type: object
description: A purchase that the customer told Adobe's sales staff it means to make.
properties:
  createdAt:
    type: string
    description: When it was noted, as a UTC timestamp.
  expiresAt:
    type: string
    description: When it lapses, as a UTC timestamp.
  status:
    type: string
    description: Whether it still stands.
    x-known-values:
      OPEN: It waits for an order.
      EXPIRED: No order came in time.
  items:
    type: array
    description: What the customer wants.
    items:
      type: object
      properties:
        offerId:
          type: string
          description: The offer's part number.
        quantity:
          type: integer
          description: How many units.

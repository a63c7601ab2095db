name: expand[]
in: query
description: The related entities to include in each transfer.
schema:
  type: array
  items:
    type: string
    enum: [recipient_settlement]

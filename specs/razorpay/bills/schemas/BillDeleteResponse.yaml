type: object
description: The outcome of deleting a bill.
required: [status]
properties:
  status:
    type: string
    description: What became of the bill.
    x-known-values: [deleted]

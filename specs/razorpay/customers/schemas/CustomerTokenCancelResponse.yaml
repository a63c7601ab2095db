type: object
description: The outcome of asking to cancel a mandate.
required: [status]
properties:
  status:
    type: string
    description: Where the mandate stands now.
    x-known-values:
      cancellation_initiated: The request has gone to the network, which has yet to confirm it.

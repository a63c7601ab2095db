type: object
description: The outcome of deleting a customer's token.
required: [deleted]
properties:
  deleted:
    type: boolean
    description: Whether the token is gone.

type: object
description: The saved card to forget.
additionalProperties: false
required: [token]
properties:
  token:
    type: string
    description: The card's `token`, not its `id`.

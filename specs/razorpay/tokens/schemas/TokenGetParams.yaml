type: object
description: The token to read.
additionalProperties: false
required: [id]
properties:
  id:
    type: string
    description: The token's id, which starts with `token_`.

type: object
description: A discount code and what came of it.
required: [code]
properties:
  code:
    type: string
    description: The code.
  result:
    type: string
    description: Whether the code applied.
    x-known-values:
      SUCCESS: It applied.

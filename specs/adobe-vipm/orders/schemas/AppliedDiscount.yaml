type: object
description: A discount code and what came of it.
required: [code]
x-api:
  required: [result]
properties:
  id:
    type: string
    description: Adobe's id for the discount.
  code:
    type: string
    description: The code.
  result:
    type: string
    description: Whether the code applied. A preview can succeed though a code in it fails.
    x-known-values:
      SUCCESS: It applied.
      FAILURE: The customer does not meet its terms.

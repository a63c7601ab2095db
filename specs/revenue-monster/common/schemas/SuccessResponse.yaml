type: object
description: A reply that says only that the call was handled.
required: [code]
properties:
  code:
    $ref: ./SuccessCode.yaml

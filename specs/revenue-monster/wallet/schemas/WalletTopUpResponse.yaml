type: object
description: A reply that holds the checkout of a top-up.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: string
    description: The page where the top-up is paid.

type: object
description: A reply that holds one user.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./User.yaml

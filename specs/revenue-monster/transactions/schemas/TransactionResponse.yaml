type: object
description: A reply that holds one transaction.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./Transaction.yaml

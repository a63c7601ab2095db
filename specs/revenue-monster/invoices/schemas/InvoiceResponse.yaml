type: object
description: A reply that holds one invoice.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./Invoice.yaml
    description: The invoice.

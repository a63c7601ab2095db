type: object
description: A reply that holds one order.
required: [item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./AlacarteOrder.yaml

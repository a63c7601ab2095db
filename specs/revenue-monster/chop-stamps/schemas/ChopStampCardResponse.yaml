type: object
description: A reply that holds one stamp card.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./ChopStampCard.yaml

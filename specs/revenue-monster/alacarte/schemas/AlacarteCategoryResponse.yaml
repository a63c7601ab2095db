type: object
description: A reply that holds one category.
required: [item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./AlacarteCategory.yaml

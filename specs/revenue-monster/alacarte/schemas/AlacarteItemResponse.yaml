type: object
description: A reply that holds one menu item.
required: [item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./AlacarteItem.yaml

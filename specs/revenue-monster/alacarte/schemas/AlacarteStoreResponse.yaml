type: object
description: A reply that holds a store's ordering settings.
required: [item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./AlacarteStore.yaml

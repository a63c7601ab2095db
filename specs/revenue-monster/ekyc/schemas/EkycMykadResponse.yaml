type: object
description: A reply that holds one MyKad reading.
required: [item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./EkycMykad.yaml

type: object
description: A reply that holds one comparison of faces.
required: [item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./EkycFaceComparison.yaml

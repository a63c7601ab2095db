type: object
description: A reply that holds one eKYC result.
required: [item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./EkycResult.yaml

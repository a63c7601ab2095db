type: object
description: A reply that holds one application.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./PartnerApplication.yaml

type: object
description: A reply that holds one checkout.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./OnlinePayment.yaml

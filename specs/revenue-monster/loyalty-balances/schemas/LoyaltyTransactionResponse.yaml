type: object
description: A reply that holds one payment from a prepaid balance.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./LoyaltyTransaction.yaml

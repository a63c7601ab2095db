type: object
description: A reply that holds one member.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./LoyaltyMember.yaml

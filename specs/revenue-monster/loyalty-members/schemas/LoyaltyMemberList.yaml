type: object
description: A page of members.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The members on this page. An empty page may be null.
    items:
      $ref: ./LoyaltyMember.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml

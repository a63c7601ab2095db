type: object
description: A page of payments from prepaid balances.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The payments on this page. An empty page may be null.
    items:
      $ref: ./LoyaltyTransaction.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml

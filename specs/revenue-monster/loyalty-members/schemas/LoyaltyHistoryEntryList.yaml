type: object
description: A page of a member's history.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The changes on this page. An empty page may be null.
    items:
      $ref: ./LoyaltyHistoryEntry.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml

type: object
description: A page of rewards.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The rewards on this page. An empty page may be null.
    items:
      $ref: ./Reward.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml

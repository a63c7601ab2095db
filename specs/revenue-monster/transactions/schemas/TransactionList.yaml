type: object
description: A page of transactions.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The transactions on this page. An empty page may be null.
    items:
      $ref: ./Transaction.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml

type: object
description: A page of one day's settlement lines.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The lines on this page. An empty page may be null.
    items:
      $ref: ./ReconciliationLine.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml

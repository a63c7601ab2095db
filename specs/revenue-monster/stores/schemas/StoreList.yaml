type: object
description: A page of stores.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The stores on this page. An empty page may be null.
    items:
      $ref: ./Store.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml

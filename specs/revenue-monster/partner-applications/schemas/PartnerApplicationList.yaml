type: object
description: A merchant's applications.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The applications. An empty list may be null.
    items:
      $ref: ./PartnerApplication.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml

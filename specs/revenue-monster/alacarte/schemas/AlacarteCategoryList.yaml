type: object
description: A page of categories.
required: [items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  count:
    type: integer
    description: How many categories this page holds.
  cursor:
    type: string
    description: Where the next page starts. The examples end a list with an empty one or with `"0"`.
  items:
    type: [array, "null"]
    description: The categories on this page. An empty page may be null.
    items:
      $ref: ./AlacarteCategory.yaml

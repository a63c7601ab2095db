type: object
description: A page of menu items.
required: [items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  count:
    type: integer
    description: How many items this page holds.
  cursor:
    type: string
    description: Where the next page starts. Empty on the last.
  items:
    type: [array, "null"]
    description: The items on this page. An empty page may be null.
    items:
      $ref: ./AlacarteItem.yaml

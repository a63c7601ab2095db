type: object
description: A page of orders.
required: [items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  count:
    type: integer
    description: How many orders this page holds.
  cursor:
    type: string
    description: What to send as `request.cursor` for the next page.
  items:
    type: [array, "null"]
    description: The orders on this page. An empty page may be null.
    items:
      $ref: ./AlacarteOrder.yaml

type: object
description: A page of orders.
required: [totalCount, items]
properties:
  totalCount:
    type: integer
    description: How many orders pass the filters, over all pages.
  count:
    type: integer
    description: How many orders this page holds.
  offset:
    type: integer
    description: How many orders come before this page.
  limit:
    type: integer
    description: The page size that Adobe used.
  items:
    type: array
    description: The orders on this page, newest first.
    items:
      $ref: ./Order.yaml
  links:
    $ref: ../../common/schemas/Links.yaml

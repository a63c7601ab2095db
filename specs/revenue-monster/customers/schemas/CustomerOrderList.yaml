type: object
description: A page of a customer's orders.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The orders on this page. An empty page may be null.
    x-quirk: The current table puts a customer's orders under `item`, but the example and the Go SDK have `items`.
    items:
      $ref: ./CustomerOrder.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml
    description: Paging details. The page's table puts `cursor` at the top level, but it comes here.
    x-quirk: The table puts `cursor` at the top level, but the example and the Go SDK have it under `meta`.

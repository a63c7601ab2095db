type: object
description: A page of settlement accounts.
required: [code, items]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  items:
    type: [array, "null"]
    description: The accounts on this page. An empty page may be null.
    x-quirk: >-
      The tables for listing accounts and partner merchants name the list `item`, but the examples and the Go SDK have
      `items`.
    items:
      $ref: ./Account.yaml
  meta:
    $ref: ../../common/schemas/PageMeta.yaml

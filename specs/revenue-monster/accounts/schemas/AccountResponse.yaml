type: object
description: A reply that holds one settlement account.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./Account.yaml
    x-quirk: >-
      The examples for reading, updating and submitting one account put it under `items`, but their tables, the other
      pages and the Go SDK have `item`.

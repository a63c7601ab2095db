type: object
description: A reply that holds one store.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./Store.yaml
    description: The store.
    x-quirk: The store tables type `item` as an array, but the examples and the Go SDK have one object.

type: object
description: Sets the ways in which a store's customers can get their orders.
x-reply: AlacarteStoreResponse
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./AlacarteServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: update.store.types
    description: The function's name.
    x-quirk: >-
      The function that sets a store's order types is `update.store.types` in the sample and `updates.store.types` in
      the table.
  request:
    type: object
    description: The store and its order types.
    additionalProperties: false
    required: [storeId, supportedTypes]
    properties:
      storeId:
        type: string
        description: The store's id.
      supportedTypes:
        type: array
        description: The types to offer.
        items:
          $ref: ./AlacarteOrderTypeInput.yaml

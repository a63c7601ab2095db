type: object
description: Stops a store from taking orders for a while.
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
    const: update.store.avaiablility
    description: The function's name, misspelt as on the page.
    x-quirk: >-
      The function that closes a store is `update.store.avaiablility` in the sample and `updates.store.avaiablility` in
      the table.
  request:
    type: object
    description: The store, and when it opens again.
    additionalProperties: false
    required: [storeId, closedUntil]
    properties:
      storeId:
        type: string
        description: The store's id.
      closedUntil:
        type: string
        format: date-time
        description: When it takes orders again.

type: object
description: Reads a store's ordering settings.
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
    const: get.store.settings
    description: The function's name.
  request:
    type: object
    description: The store to read.
    additionalProperties: false
    required: [storeId]
    properties:
      storeId:
        type: string
        description: The store's id.

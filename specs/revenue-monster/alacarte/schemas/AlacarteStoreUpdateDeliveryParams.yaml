type: object
description: Sets who delivers a store's orders, and the fees.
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
    const: update.store.delivery
    description: The function's name.
  request:
    type: object
    description: The store and its delivery settings.
    additionalProperties: false
    required: [storeId, method]
    properties:
      storeId:
        type: string
        description: The store's id.
      method:
        type: string
        enum: [OWN, MRSPEEDY, GRABEXPRESS]
        description: Who delivers. `OWN` is the store's own riders.
      cost:
        type: array
        description: The fee for each band of distance.
        items:
          $ref: ./AlacarteDeliveryCostInput.yaml

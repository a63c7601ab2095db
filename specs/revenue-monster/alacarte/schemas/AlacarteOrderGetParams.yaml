type: object
description: Reads one order.
x-reply: AlacarteOrderResponse
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./AlacarteServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: get.store.order
    description: The function's name.
  request:
    type: object
    description: The order to read.
    additionalProperties: false
    required: [storeId, orderId]
    properties:
      storeId:
        type: string
        description: The store that took the order.
      orderId:
        type: string
        description: The order's id.

type: object
description: Refunds a whole order and cancels it.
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
    const: refund.store.order
    description: The function's name.
  request:
    type: object
    description: The order to refund.
    additionalProperties: false
    required: [orderId]
    properties:
      storeId:
        type: string
        description: The store that took the order.
        x-quirk: The table for refunding an à la carte order lists only `orderId`, but the sample also sends `storeId`.
      orderId:
        type: string
        description: The order's id.

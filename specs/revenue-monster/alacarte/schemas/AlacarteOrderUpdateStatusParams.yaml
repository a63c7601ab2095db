type: object
description: Moves an order along, or turns it down.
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
    const: update.order.status
    description: The function's name.
  request:
    type: object
    description: The order and its new status.
    additionalProperties: false
    required: [storeId, orderId, status]
    properties:
      storeId:
        type: string
        description: The store that took the order.
      orderId:
        type: string
        description: The order's id.
      status:
        type: string
        enum: [PROGRESSING, FINDING_COURIER, SHIPPING, COMPLETED, REJECTED]
        description: The status to move to.

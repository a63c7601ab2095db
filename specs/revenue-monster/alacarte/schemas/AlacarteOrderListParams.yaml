type: object
description: Lists a store's orders, a page at a time.
x-reply: AlacarteOrderList
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./AlacarteServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: get.store.orders
    description: The function's name.
  request:
    type: object
    description: The store, and which of its orders to keep.
    additionalProperties: false
    required: [storeId]
    properties:
      storeId:
        type: string
        description: The store's id.
      cursor:
        $ref: ./AlacarteCursorInput.yaml
      orderId:
        type: string
        description: Keeps orders whose id contains this text.
      shortOrderId:
        type: string
        description: Keeps orders whose short id contains this text.
      type:
        type: array
        description: Keeps orders of these types.
        items:
          $ref: ./AlacarteOrderTypeInput.yaml
      paymentStatus:
        type: array
        description: >-
          Keeps orders with these payment states. It is unsettled which set of values works, so both are allowed.
        x-quirk: >-
          The `paymentStatus` filter for à la carte orders is listed with order states, while a payment's states are
          `PAID`, `NOTPAID`, `PENDING` and `REFUNDED`.
        items:
          type: string
          enum: [PAID, NOTPAID, PENDING, REFUNDED, PROGRESSING, FINDING_COURIER, SHIPPING, COMPLETED, REJECTED]
      deliveryStatus:
        type: array
        description: Keeps orders whose `status` is one of these.
        items:
          type: string
          enum:
            - EMPTY
            - WAITING_FOR_PAYMENT
            - WAIT_FOR_CONFIRMATION
            - PROGRESSING
            - FINDING_COURIER
            - WAITING_FOR_COURIER
            - SHIPPING
            - DELAYED
            - COMPLETED
            - REJECTED
            - CANCELLED
      startOrderAt:
        type: string
        format: date-time
        description: Keeps orders placed from this time.
      endOrderAt:
        type: string
        format: date-time
        description: Keeps orders placed up to this time.
      startDeliveryAt:
        type: string
        format: date-time
        description: Keeps orders due from this time.
      endDeliveryAt:
        type: string
        format: date-time
        description: Keeps orders due up to this time.
      sort:
        type: array
        description: The times to sort by. A minus sign puts the latest first, and a plus sign the earliest.
        items:
          type: string
          enum: [orderAt, +orderAt, -orderAt, deliveryAt, +deliveryAt, -deliveryAt]

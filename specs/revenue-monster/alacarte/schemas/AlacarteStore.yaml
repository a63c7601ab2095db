type: object
description: How a store takes online orders.
required: [supportedTypes]
x-api:
  required: [closedUntil, delivery, updatedAt]
properties:
  closedUntil:
    type: string
    format: date-time
    description: When the store takes orders again. A past time means that it is not paused.
  supportedTypes:
    type: [array, "null"]
    description: The types of order that it offers.
    items:
      $ref: ./AlacarteOrderType.yaml
  delivery:
    type: object
    description: How it delivers.
    x-api:
      required: [method, cost]
    properties:
      method:
        $ref: ./AlacarteDeliveryMethod.yaml
      cost:
        type: [array, "null"]
        description: The fee for each band of distance.
        items:
          $ref: ./AlacarteDeliveryCost.yaml
  updatedAt:
    type: string
    format: date-time
    description: When the settings last changed.

type: object
description: Sets how many of an item are in stock.
x-reply: AlacarteItemResponse
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./AlacarteServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: update.item.quantity
    description: The function's name.
  request:
    type: object
    description: The item and its stock.
    additionalProperties: false
    required: [itemId, quantity]
    properties:
      itemId:
        type: string
        description: The item's id.
      quantity:
        type: integer
        minimum: 0
        description: The new count, not a change to it.

type: object
description: Adds an item to a store's menu.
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
    const: create.item
    description: The function's name.
  request:
    type: object
    description: The new item.
    additionalProperties: false
    required: [storeId, name, price]
    properties:
      storeId:
        type: string
        description: The store whose menu gets it.
      categoryIds:
        type: array
        description: The categories that show it.
        items:
          type: string
      name:
        type: string
        description: Its name.
      description:
        type: string
        description: More about it.
      sku:
        type: string
        description: Your own stock code for it.
      imageUrl:
        type: array
        description: Links to its pictures.
        items:
          type: string
      price:
        $ref: ./AlacarteMoneyInput.yaml
      isAvailable:
        type: boolean
        description: Whether it can be ordered.
      quantity:
        type: integer
        minimum: 0
        description: How many are in stock.
      sides:
        type: array
        description: Its groups of extras.
        items:
          $ref: ./AlacarteSideInput.yaml
      preferences:
        type: array
        description: Its groups of free choices.
        items:
          $ref: ./AlacartePreferenceInput.yaml
      schedules:
        $ref: ./AlacarteSchedulesInput.yaml

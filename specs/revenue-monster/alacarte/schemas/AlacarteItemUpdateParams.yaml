type: object
description: Changes an item on the menu.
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
    const: update.item
    description: The function's name.
    x-quirk: The function that changes a menu item is `update.item` in the sample and `update.items` in the table.
  request:
    type: object
    description: >-
      The item and its details. The page does not say what becomes of a field that is left out, so send them all.
    additionalProperties: false
    required: [itemId]
    properties:
      itemId:
        type: string
        description: The item's id.
      categoryId:
        type: array
        description: The categories that show it. It is a list, although creating an item spells it `categoryIds`.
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

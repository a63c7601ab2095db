type: object
description: Something on a store's menu.
required: [itemId, name]
x-api:
  required:
    [
      categoryId,
      categoryName,
      description,
      imageUrl,
      price,
      isAvailable,
      quantity,
      position,
      sides,
      preferences,
      schedules,
      createdAt,
      updatedAt,
    ]
properties:
  itemId:
    type: string
    description: The item's id.
  categoryId:
    type: string
    description: One category that shows it. It can be empty in the reply to a change.
  categoryName:
    type: string
    description: That category's name. It can be empty in the reply to a change.
  name:
    type: string
    description: The item's name.
  description:
    type: string
    description: More about it.
  sku:
    type: string
    description: Your own stock code. Absent when there is none.
  imageUrl:
    type: [array, "null"]
    description: Links to its pictures.
    items:
      type: string
  price:
    $ref: ./AlacarteMoney.yaml
  isAvailable:
    type: boolean
    description: Whether it can be ordered.
  quantity:
    type: [integer, "null"]
    description: How many are in stock. Null when no count is set.
    x-quirk: The tables call a menu item's `quantity` an integer, but an example has null.
  position:
    type: integer
    description: Its place on the menu, from 0.
  sides:
    type: [array, "null"]
    description: Its groups of extras.
    items:
      $ref: ./AlacarteSide.yaml
  preferences:
    type: [array, "null"]
    description: Its groups of free choices.
    items:
      $ref: ./AlacartePreference.yaml
  schedules:
    type: [array, "null"]
    description: The periods in which it is sold. Null when none is set.
    items:
      type: array
      description: A start and an end.
      items:
        type: string
        format: date-time
  createdAt:
    type: string
    format: date-time
    description: When it was created. Most examples have `0001-01-01T00:00:00Z`.
  updatedAt:
    type: string
    format: date-time
    description: When it last changed.

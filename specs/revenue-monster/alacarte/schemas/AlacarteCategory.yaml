type: object
description: A section of a store's menu.
required: [categoryId, storeId, name]
x-api:
  required: [status, position, itemIds, createdAt, updatedAt]
properties:
  categoryId:
    type: string
    description: The category's id.
  storeId:
    type: string
    description: The store whose menu has it.
  name:
    type: string
    description: Its name.
  status:
    type: string
    description: Whether it is in use.
    x-known-values: [ACTIVE, INACTIVE]
  position:
    type: integer
    description: Its place on the menu, from 0.
  itemIds:
    type: [array, "null"]
    description: The items in it. Null when there are none.
    items:
      type: string
  createdAt:
    type: string
    format: date-time
    description: When it was created.
  updatedAt:
    type: string
    format: date-time
    description: When it last changed.

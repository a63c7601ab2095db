type: object
description: One extra.
x-api:
  required: [id, name, price]
properties:
  id:
    type: string
    description: The extra's id.
  referenceItemId:
    type: string
    description: The menu item that it stands for. Absent when there is none.
  name:
    type: string
    description: Its name.
  price:
    $ref: ./AlacarteMoney.yaml
  isAvailable:
    type: boolean
    description: Whether it can be picked. Absent in an order.

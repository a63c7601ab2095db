type: object
description: One item in an order, with the customer's choices.
required: [itemId, quantity]
x-api:
  required: [name, description, imageUrl, price, remark, sides, preferences]
properties:
  itemId:
    type: string
    description: The menu item's id.
  name:
    type: string
    description: The item's name.
  description:
    type: string
    description: More about the item.
  imageUrl:
    type: [array, "null"]
    description: Links to its pictures.
    items:
      type: string
  price:
    $ref: ./AlacarteMoney.yaml
    description: The price of one, without extras.
  quantity:
    type: integer
    description: How many were ordered.
  remark:
    type: string
    description: The customer's note.
  sides:
    type: [array, "null"]
    description: The extras that were picked.
    items:
      $ref: ./AlacarteSide.yaml
  preferences:
    type: [array, "null"]
    description: The free choices that were made.
    items:
      $ref: ./AlacartePreference.yaml

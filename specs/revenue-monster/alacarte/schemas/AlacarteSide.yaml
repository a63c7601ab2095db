type: object
description: A group of priced extras. In an order, it holds only those that were picked, and no limits.
x-api:
  required: [id, name, sideItems]
properties:
  id:
    type: string
    description: The group's id. It is empty in every example.
  name:
    type: string
    description: The group's name.
  minChoice:
    type: integer
    description: The fewest extras that a customer must pick.
  maxChoice:
    type: integer
    description: The most extras that a customer may pick.
  isAvailable:
    type: boolean
    description: Whether the group is offered.
  sideItems:
    type: [array, "null"]
    description: The extras.
    items:
      $ref: ./AlacarteSideItem.yaml

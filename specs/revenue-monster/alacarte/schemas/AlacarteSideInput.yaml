type: object
description: A group of priced extras to choose from.
additionalProperties: false
required: [name]
properties:
  name:
    type: string
    description: The group's name.
  minChoice:
    type: integer
    minimum: 0
    description: The fewest extras that a customer must pick.
  maxChoice:
    type: integer
    minimum: 0
    description: The most extras that a customer may pick.
  isAvailable:
    type: boolean
    description: Whether the group is offered.
  items:
    type: array
    description: The extras. Replies call them `sideItems`.
    items:
      $ref: ./AlacarteSideItemInput.yaml
  sideItems:
    type: array
    deprecated: true
    description: One table's name for `items`.
    x-quirk: The table for updating a menu item sends extras as `sideItems`, but both samples send `items`.
    items:
      $ref: ./AlacarteSideItemInput.yaml

type: object
description: A group of choices that cost nothing, such as how sweet a drink is.
additionalProperties: false
required: [name, labels]
properties:
  id:
    type: string
    description: The id of a group that exists, when you update an item.
  name:
    type: string
    description: The group's name.
  minChoice:
    type: integer
    minimum: 0
    description: The fewest choices that a customer must make.
  maxChoice:
    type: integer
    minimum: 0
    description: The most choices that a customer may make.
  labels:
    type: array
    description: The choices.
    items:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        id:
          type: string
          description: The id of a choice that exists, when you update an item.
        name:
          type: string
          description: The choice's name.

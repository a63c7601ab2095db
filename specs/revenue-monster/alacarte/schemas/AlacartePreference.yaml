type: object
description: A group of choices that cost nothing. In an order, it holds only those that were made, and no limits.
x-api:
  required: [id, name, labels]
properties:
  id:
    type: string
    description: The group's id. It is empty in every example.
  name:
    type: string
    description: The group's name.
  minChoice:
    type: integer
    description: The fewest choices that a customer must make.
  maxChoice:
    type: integer
    description: The most choices that a customer may make.
  labels:
    type: [array, "null"]
    description: The choices.
    items:
      type: object
      x-api:
        required: [id, name]
      properties:
        id:
          type: string
          description: The choice's id.
        name:
          type: string
          description: Its name.

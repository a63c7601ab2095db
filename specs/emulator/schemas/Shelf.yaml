type: object
description: The objects of one kind.
required: [name, total, objects]
properties:
  name:
    type: string
    description: The kind, such as `Orders`.
  total:
    type: integer
    description: How many there are.
  objects:
    type: array
    description: The newest ones.
    items:
      $ref: ./ShelvedObject.yaml

type: object
description: Renames, switches or moves a category.
x-reply: AlacarteCategoryResponse
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./AlacarteServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: update.category
    description: The function's name.
  request:
    type: object
    description: The category and its changes.
    additionalProperties: false
    required: [categoryId]
    properties:
      categoryId:
        type: string
        description: The category's id.
      name:
        type: string
        description: Its name.
      status:
        type: string
        enum: [ACTIVE, INACTIVE]
        description: Whether it is in use.
      positionChange:
        type: integer
        minimum: -1
        maximum: 1
        description: Moves it one place up (-1) or down (1), again on each call.

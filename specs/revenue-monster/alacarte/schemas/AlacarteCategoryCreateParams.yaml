type: object
description: Adds a category to a store's menu. The reply is a list that holds the new category.
x-reply: AlacarteCategoryList
x-quirk: The table for creating an à la carte category has one `item`, but the example has a list under `items`.
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./AlacarteServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: create.category
    description: The function's name.
  request:
    type: object
    description: The new category.
    additionalProperties: false
    required: [storeId, name, status]
    properties:
      storeId:
        type: string
        description: The store whose menu gets it.
      name:
        type: string
        description: Its name.
      status:
        type: string
        enum: [ACTIVE, INACTIVE]
        description: Whether it is in use.

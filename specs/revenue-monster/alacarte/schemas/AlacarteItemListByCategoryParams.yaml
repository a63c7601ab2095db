type: object
description: Lists the items in one category.
x-reply: AlacarteItemList
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./AlacarteServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: get.category.items
    description: The function's name.
  request:
    type: object
    description: The category to read.
    additionalProperties: false
    required: [categoryId]
    properties:
      categoryId:
        type: string
        description: The category's id.
      cursor:
        $ref: ./AlacarteCursorInput.yaml

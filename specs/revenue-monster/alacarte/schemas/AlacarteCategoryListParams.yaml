type: object
description: Lists the categories of a store's menu.
x-reply: AlacarteCategoryList
additionalProperties: false
required: [service, version, function, request]
properties:
  service:
    $ref: ./AlacarteServiceInput.yaml
  version:
    $ref: ../../services/schemas/ServiceVersionInput.yaml
  function:
    type: string
    const: get.categories
    description: The function's name.
    x-quirk: The function that lists menu categories is `get.categories` in the sample and `get.category` in the table.
  request:
    type: object
    description: The store to read.
    additionalProperties: false
    required: [storeId]
    properties:
      storeId:
        type: string
        description: The store's id.
      cursor:
        $ref: ./AlacarteCursorInput.yaml

type: object
description: Lists all the items on a store's menu.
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
    const: get.store.items
    description: The function's name.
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

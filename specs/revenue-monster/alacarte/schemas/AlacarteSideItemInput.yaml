type: object
description: One extra.
additionalProperties: false
properties:
  id:
    type: string
    description: The id of an extra that exists, when you update an item.
  referenceItemId:
    type: string
    description: A menu item to offer as the extra. It can have its own name and price here, and starts out available.
  alaCarteFoodId:
    type: string
    description: One sample's name for `referenceItemId`.
    x-quirk: >-
      The sample for updating a menu item links an extra with `alaCarteFoodId`, where the tables have `referenceItemId`.
  name:
    type: string
    description: The extra's name.
  price:
    $ref: ./AlacarteMoneyInput.yaml
  isAvailable:
    type: boolean
    description: Whether it can be picked.

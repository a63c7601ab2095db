type: object
description: The upgrades open to one product. Paths run one way.
required: [sourceBaseOfferId, targetList]
properties:
  sourceBaseOfferId:
    type: string
    description: The product to move from, as its part number at the first discount level.
  targetType:
    type: string
    description: How the targets are given.
    x-quirk: The resource page marks a switch path's `targetType` as required, but no example has it.
    x-known-values:
      PRODUCT_LIST: As a list of products.
  targetList:
    type: array
    description: The products to move to.
    items:
      type: object
      required: [targetBaseOfferId]
      properties:
        targetBaseOfferId:
          type: string
          description: The product's part number at the first discount level.
        sequence:
          type: integer
          description: Its place when the choices are shown, lowest first.
        switchType:
          type: string
          description: How many of the licences can move.
          x-known-values:
            PARTIAL_ALLOWED: Some or all.
            FULL_ONLY: All or none.

description: A page of switch paths.
allOf:
  - $ref: ../../common/schemas/PageCounters.yaml
  - type: object
    required: [productUpgrades]
    properties:
      productUpgrades:
        type: array
        description: The paths on this page.
        items:
          $ref: ./SwitchPath.yaml

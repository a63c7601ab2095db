description: A page of resellers.
allOf:
  - $ref: ../../common/schemas/PageCounters.yaml
  - type: object
    required: [accounts]
    properties:
      accounts:
        type: array
        description: The resellers on this page.
        items:
          $ref: ./ResellerSummary.yaml
        x-quirk: The table for the reseller list calls its items `resellers`, but the example has `accounts`.

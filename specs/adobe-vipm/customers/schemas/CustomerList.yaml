description: A page of customers.
allOf:
  - $ref: ../../common/schemas/PageCounters.yaml
  - type: object
    required: [accounts]
    properties:
      accounts:
        type: array
        description: The customers on this page.
        items:
          $ref: ./CustomerSummary.yaml
        x-quirk: The table for the customer list calls its items `customers`, but the example has `accounts`.

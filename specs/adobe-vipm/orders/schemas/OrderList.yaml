description: A page of orders.
allOf:
  - $ref: ../../common/schemas/PageCounters.yaml
  - type: object
    required: [items]
    properties:
      items:
        type: array
        description: The orders on this page, newest first.
        items:
          $ref: ./Order.yaml
      recommendations:
        $ref: ../../recommendations/schemas/Recommendations.yaml
        description: What else the customer might buy. Present only with `fetch-recommendations`.
      links:
        $ref: ../../common/schemas/Links.yaml

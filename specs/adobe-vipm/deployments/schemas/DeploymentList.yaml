description: A page of deployments.
allOf:
  - $ref: ../../common/schemas/PageCounters.yaml
  - type: object
    required: [items]
    properties:
      items:
        type: array
        description: The deployments on this page.
        items:
          $ref: ./Deployment.yaml
      links:
        $ref: ../../common/schemas/Links.yaml

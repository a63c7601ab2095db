description: A linked account went under review.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.route.under_review
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

description: Payment links went under review.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.payment_links.under_review
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

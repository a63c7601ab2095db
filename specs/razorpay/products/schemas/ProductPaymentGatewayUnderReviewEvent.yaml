description: The payment gateway went under review.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.payment_gateway.under_review
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

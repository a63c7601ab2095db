description: Payment links need clarification.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.payment_links.needs_clarification
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

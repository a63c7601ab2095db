description: Payment links were refused.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.payment_link.rejected
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

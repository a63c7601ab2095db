description: Payment links were refused, in the plural spelling.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.payment_links.rejected
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

description: Payment links were activated.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.payment_links.activated
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

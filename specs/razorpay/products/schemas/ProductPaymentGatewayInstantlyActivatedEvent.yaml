description: The payment gateway was activated with a limit.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.payment_gateway.instantly_activated
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

description: The payment gateway needs clarification.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.payment_gateway.needs_clarification
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

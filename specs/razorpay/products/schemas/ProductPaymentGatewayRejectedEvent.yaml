description: The payment gateway was refused.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.payment_gateway.rejected
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

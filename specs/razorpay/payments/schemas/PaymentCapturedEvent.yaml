description: A payment was captured.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment.captured
        description: What happened.
      payload:
        $ref: ./PaymentEventPayload.yaml

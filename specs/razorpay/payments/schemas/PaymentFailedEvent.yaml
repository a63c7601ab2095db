description: A payment failed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment.failed
        description: What happened.
      payload:
        $ref: ./PaymentEventPayload.yaml

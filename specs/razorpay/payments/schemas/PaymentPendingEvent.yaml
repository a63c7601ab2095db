description: A payment is due on delivery.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment.pending
        description: What happened.
      payload:
        $ref: ./PaymentEventPayload.yaml

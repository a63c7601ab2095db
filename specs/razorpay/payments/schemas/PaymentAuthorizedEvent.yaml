description: A payment was authorised.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment.authorized
        description: What happened.
      payload:
        $ref: ./PaymentEventPayload.yaml

description: A payment link was cancelled.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment_link.cancelled
        description: What happened.
      payload:
        $ref: ./PaymentLinkEventPayload.yaml

description: A payment link's deadline passed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment_link.expired
        description: What happened.
      payload:
        $ref: ./PaymentLinkEventPayload.yaml

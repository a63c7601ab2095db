description: Part of a payment link's amount was paid.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment_link.partially_paid
        description: What happened.
      payload:
        $ref: ./PaymentLinkPaymentEventPayload.yaml

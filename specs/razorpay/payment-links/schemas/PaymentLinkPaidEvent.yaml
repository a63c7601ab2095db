description: A payment link was paid in full.
x-quirk: In payment link webhooks the event's `created_at` is when the link was created, not when the event happened.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment_link.paid
        description: What happened.
      payload:
        $ref: ./PaymentLinkPaymentEventPayload.yaml

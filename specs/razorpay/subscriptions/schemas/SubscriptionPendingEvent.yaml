description: A subscription's charge failed, and will be tried again.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: subscription.pending
        description: What happened.
      payload:
        $ref: ./SubscriptionEventPayload.yaml

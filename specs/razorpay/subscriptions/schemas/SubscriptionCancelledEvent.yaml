description: A subscription was cancelled.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: subscription.cancelled
        description: What happened.
      payload:
        $ref: ./SubscriptionEventPayload.yaml

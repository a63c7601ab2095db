description: A subscription was paused.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: subscription.paused
        description: What happened.
      payload:
        $ref: ./SubscriptionEventPayload.yaml

description: A paused subscription became active again.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: subscription.resumed
        description: What happened.
      payload:
        $ref: ./SubscriptionEventPayload.yaml

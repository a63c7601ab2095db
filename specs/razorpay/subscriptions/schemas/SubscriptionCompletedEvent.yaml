description: A subscription's last cycle was billed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: subscription.completed
        description: What happened.
      payload:
        $ref: ./SubscriptionEventPayload.yaml

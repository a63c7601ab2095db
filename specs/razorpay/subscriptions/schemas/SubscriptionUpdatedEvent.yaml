description: A subscription's terms changed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: subscription.updated
        description: What happened.
      payload:
        $ref: ./SubscriptionEventPayload.yaml

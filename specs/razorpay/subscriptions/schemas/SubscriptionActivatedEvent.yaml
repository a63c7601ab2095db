description: A subscription became active.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: subscription.activated
        description: What happened.
      payload:
        $ref: ./SubscriptionEventPayload.yaml

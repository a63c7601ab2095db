description: A subscription's charge succeeded.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: subscription.charged
        description: What happened.
      payload:
        $ref: ./SubscriptionChargeEventPayload.yaml

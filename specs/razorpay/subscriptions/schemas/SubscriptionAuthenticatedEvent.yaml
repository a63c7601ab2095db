description: A customer authorised a subscription.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: subscription.authenticated
        description: What happened.
      payload:
        $ref: ./SubscriptionEventPayload.yaml

description: The last retry of a subscription's charge failed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: subscription.halted
        description: What happened.
      payload:
        $ref: ./SubscriptionEventPayload.yaml

description: The body of the `payout.initiated` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payout.initiated
        description: What happened.
      payload:
        $ref: ./PayoutEventPayload.yaml

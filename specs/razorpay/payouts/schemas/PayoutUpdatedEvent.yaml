description: The body of the `payout.updated` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payout.updated
        description: What happened.
      payload:
        $ref: ./PayoutEventPayload.yaml

description: The body of the `payout.pending` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payout.pending
        description: What happened.
      payload:
        $ref: ./PayoutEventPayload.yaml

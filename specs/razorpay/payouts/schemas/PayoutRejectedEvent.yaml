description: The body of the `payout.rejected` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payout.rejected
        description: What happened.
      payload:
        $ref: ./PayoutEventPayload.yaml

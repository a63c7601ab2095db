description: The body of the `payout.failed` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payout.failed
        description: What happened.
      payload:
        $ref: ./PayoutEventPayload.yaml

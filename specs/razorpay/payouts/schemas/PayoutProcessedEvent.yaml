description: The body of the `payout.processed` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payout.processed
        description: What happened.
      payload:
        $ref: ./PayoutEventPayload.yaml

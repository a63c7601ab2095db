description: The body of the `payout.reversed` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payout.reversed
        description: What happened.
      payload:
        $ref: ./PayoutEventPayload.yaml

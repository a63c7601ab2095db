description: The body of the `payout.downtime.resolved` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payout.downtime.resolved
        description: What happened.
      payload:
        $ref: ./PayoutDowntimeEventPayload.yaml

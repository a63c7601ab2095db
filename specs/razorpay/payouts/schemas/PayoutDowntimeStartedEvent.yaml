description: The body of the `payout.downtime.started` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payout.downtime.started
        description: What happened.
      payload:
        $ref: ./PayoutDowntimeEventPayload.yaml

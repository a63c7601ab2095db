description: A downtime started.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment.downtime.started
        description: What happened.
      payload:
        $ref: ./DowntimeEventPayload.yaml

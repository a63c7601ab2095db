description: A downtime ended.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment.downtime.resolved
        description: What happened.
      payload:
        $ref: ./DowntimeEventPayload.yaml

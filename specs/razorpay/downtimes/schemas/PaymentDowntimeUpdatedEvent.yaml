description: A downtime changed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment.downtime.updated
        description: What happened.
      payload:
        $ref: ./DowntimeEventPayload.yaml

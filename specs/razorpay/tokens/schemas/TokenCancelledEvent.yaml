description: A mandate was cancelled.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.cancelled
        description: What happened.
      payload:
        $ref: ./TokenEventPayload.yaml

description: A mandate was paused.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.paused
        description: What happened.
      payload:
        $ref: ./TokenEventPayload.yaml

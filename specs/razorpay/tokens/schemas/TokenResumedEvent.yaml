description: A mandate was resumed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.resumed
        description: What happened.
      payload:
        $ref: ./TokenEventPayload.yaml

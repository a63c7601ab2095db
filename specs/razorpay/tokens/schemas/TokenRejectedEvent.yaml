description: A mandate was rejected.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.rejected
        description: What happened.
      payload:
        $ref: ./TokenEventPayload.yaml

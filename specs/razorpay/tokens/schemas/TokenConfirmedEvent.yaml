description: A mandate was confirmed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.confirmed
        description: What happened.
      payload:
        $ref: ./TokenEventPayload.yaml

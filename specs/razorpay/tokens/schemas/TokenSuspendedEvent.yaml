description: A card token was suspended.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.suspended
        description: What happened.
      payload:
        $ref: ./TokenEventPayload.yaml

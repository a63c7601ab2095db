description: A card token became active.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.activated
        description: What happened.
      payload:
        $ref: ./TokenEventPayload.yaml

description: A card token was deactivated.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.deactivated
        description: What happened.
      payload:
        $ref: ./TokenEventPayload.yaml

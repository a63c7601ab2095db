description: A card's tokenisation began.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.initiated
        description: What happened.
      payload:
        $ref: ./TokenEventPayload.yaml

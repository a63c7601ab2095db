description: A card token's expiry changed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.expiry_updated
        description: What happened.
      payload:
        $ref: ./TokenEventPayload.yaml

description: A provider's token was suspended.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.service_provider.cancelled
        description: What happened.
      payload:
        $ref: ./ServiceProviderTokenEventPayload.yaml

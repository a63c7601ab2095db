description: A provider's token became active.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.service_provider.activated
        description: What happened.
      payload:
        $ref: ./ServiceProviderTokenEventPayload.yaml

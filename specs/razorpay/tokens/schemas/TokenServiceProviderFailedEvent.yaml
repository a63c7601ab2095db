description: A provider made no token.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.service_provider.failed
        description: What happened.
      payload:
        $ref: ./ServiceProviderTokenEventPayload.yaml

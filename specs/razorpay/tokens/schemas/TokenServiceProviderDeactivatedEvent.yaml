description: A provider's token was deactivated.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.service_provider.deactivated
        description: What happened.
      payload:
        $ref: ./ServiceProviderTokenEventPayload.yaml

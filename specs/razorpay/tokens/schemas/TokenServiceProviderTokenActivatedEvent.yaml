description: A provider's token became active for a partner.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.service_provider_token.activated
        description: What happened.
      payload:
        $ref: ./ServiceProviderTokenEventPayload.yaml

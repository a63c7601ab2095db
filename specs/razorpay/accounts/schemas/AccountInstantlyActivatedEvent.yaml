description: A sub-merchant was activated with a limit.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: account.instantly_activated
        description: What happened.
      payload:
        $ref: ./MerchantEventPayload.yaml

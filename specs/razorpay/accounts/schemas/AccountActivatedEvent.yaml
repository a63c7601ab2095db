description: A sub-merchant was activated.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: account.activated
        description: What happened.
      payload:
        $ref: ./MerchantEventPayload.yaml

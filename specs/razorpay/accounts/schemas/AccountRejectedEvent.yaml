description: A sub-merchant was rejected.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: account.rejected
        description: What happened.
      payload:
        $ref: ./MerchantEventPayload.yaml

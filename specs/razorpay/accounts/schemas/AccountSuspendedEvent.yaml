description: A sub-merchant was suspended.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: account.suspended
        description: What happened.
      payload:
        $ref: ./MerchantEventPayload.yaml

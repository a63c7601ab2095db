description: A sub-merchant can take payments.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: account.payments_enabled
        description: What happened.
      payload:
        $ref: ./MerchantEventPayload.yaml

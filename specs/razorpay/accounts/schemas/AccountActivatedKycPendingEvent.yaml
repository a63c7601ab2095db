description: A sub-merchant was activated with documents to come.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: account.activated_kyc_pending
        description: What happened.
      payload:
        $ref: ./MerchantEventPayload.yaml

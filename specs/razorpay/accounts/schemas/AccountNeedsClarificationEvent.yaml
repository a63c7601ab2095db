description: A sub-merchant's KYC raised questions.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: account.needs_clarification
        description: What happened.
      payload:
        $ref: ./MerchantEventPayload.yaml

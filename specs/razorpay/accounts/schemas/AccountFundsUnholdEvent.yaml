description: A sub-merchant's funds were released.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: account.funds_unhold
        description: What happened.
      payload:
        $ref: ./MerchantEventPayload.yaml

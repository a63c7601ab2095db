description: A sub-merchant went under review.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: account.under_review
        description: What happened.
      payload:
        $ref: ./MerchantEventPayload.yaml

description: Payment links were activated with documents to come.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.payment_links.activated_kyc_pending
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

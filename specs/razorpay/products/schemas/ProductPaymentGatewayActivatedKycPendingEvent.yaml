description: The payment gateway was activated with documents to come.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.payment_gateway.activated_kyc_pending
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

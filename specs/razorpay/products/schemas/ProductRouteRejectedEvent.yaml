description: A linked account was refused.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.route.rejected
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

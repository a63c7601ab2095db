description: A linked account was activated.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.route.activated
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

description: A linked account needs clarification.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: product.route.needs_clarification
        description: What happened.
      payload:
        $ref: ./ProductEventPayload.yaml

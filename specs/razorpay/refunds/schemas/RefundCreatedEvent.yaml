description: A refund was created.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: refund.created
        description: What happened.
      payload:
        $ref: ./RefundEventPayload.yaml

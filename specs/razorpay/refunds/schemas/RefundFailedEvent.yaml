description: A refund failed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: refund.failed
        description: What happened.
      payload:
        $ref: ./RefundEventPayload.yaml

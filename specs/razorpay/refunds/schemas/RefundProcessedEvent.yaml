description: A refund was processed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: refund.processed
        description: What happened.
      payload:
        $ref: ./RefundEventPayload.yaml

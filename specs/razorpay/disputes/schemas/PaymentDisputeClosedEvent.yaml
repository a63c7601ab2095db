description: A dispute was closed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment.dispute.closed
        description: What happened.
      payload:
        $ref: ./DisputeEventPayload.yaml

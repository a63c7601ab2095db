description: A dispute was lost.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment.dispute.lost
        description: What happened.
      payload:
        $ref: ./DisputeEventPayload.yaml

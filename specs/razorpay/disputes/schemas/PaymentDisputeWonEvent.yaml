description: A dispute was won.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment.dispute.won
        description: What happened.
      payload:
        $ref: ./DisputeEventPayload.yaml

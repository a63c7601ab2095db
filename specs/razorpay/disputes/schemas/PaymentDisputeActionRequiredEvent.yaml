description: A dispute needs better evidence.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment.dispute.action_required
        description: What happened.
      payload:
        $ref: ./DisputeEventPayload.yaml

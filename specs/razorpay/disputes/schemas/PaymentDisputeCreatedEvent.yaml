description: A dispute was raised.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment.dispute.created
        description: What happened.
      payload:
        $ref: ./DisputeEventPayload.yaml

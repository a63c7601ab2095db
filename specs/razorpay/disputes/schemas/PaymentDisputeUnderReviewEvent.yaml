description: A dispute went to review.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: payment.dispute.under_review
        description: What happened.
      payload:
        $ref: ./DisputeEventPayload.yaml

description: A refund's speed changed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: refund.speed_changed
        description: What happened.
      payload:
        $ref: ./RefundEventPayload.yaml

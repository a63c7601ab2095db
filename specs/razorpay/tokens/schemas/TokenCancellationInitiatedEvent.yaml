description: A mandate's cancellation began.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: token.cancellation_initiated
        description: What happened.
      payload:
        $ref: ./TokenEventPayload.yaml

description: A settlement was sent.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: settlement.processed
        description: What happened.
      payload:
        $ref: ./SettlementEventPayload.yaml

description: A transfer reached its recipient's balance.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: transfer.processed
        description: What happened.
      payload:
        $ref: ./TransferEventPayload.yaml

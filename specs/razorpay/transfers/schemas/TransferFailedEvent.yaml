description: A transfer could not be made.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: transfer.failed
        description: What happened.
      payload:
        $ref: ./TransferEventPayload.yaml

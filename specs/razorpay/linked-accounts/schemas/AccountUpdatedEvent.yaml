description: A linked account's bank check ended.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: account.updated
        description: What happened.
      payload:
        $ref: ./LinkedAccountEventPayload.yaml

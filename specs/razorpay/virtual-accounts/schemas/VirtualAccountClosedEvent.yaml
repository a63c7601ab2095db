description: The body of the `virtual_account.closed` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: virtual_account.closed
        description: What happened.
      payload:
        $ref: ./VirtualAccountEventPayload.yaml

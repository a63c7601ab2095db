description: The body of the `virtual_account.created` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: virtual_account.created
        description: What happened.
      payload:
        $ref: ./VirtualAccountEventPayload.yaml

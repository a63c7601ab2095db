description: The body of the `virtual_account.credited` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: virtual_account.credited
        description: What happened.
      payload:
        $ref: ./VirtualAccountCreditEventPayload.yaml

description: The body of the `fund_account.validation.failed` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: fund_account.validation.failed
        description: What happened.
      payload:
        $ref: ./FundAccountValidationEventPayload.yaml

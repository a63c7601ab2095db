description: The body of the `fund_account.validation.completed` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: fund_account.validation.completed
        description: What happened.
      payload:
        $ref: ./FundAccountValidationEventPayload.yaml

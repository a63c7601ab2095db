description: A sub-merchant's RazorpayX accounts were shared.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: banking_accounts.issued
        description: What happened.
      payload:
        $ref: ./BankingAccountsEventPayload.yaml

description: The body of the `transaction.created` webhook.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: transaction.created
        description: What happened.
      payload:
        $ref: ./TransactionEventPayload.yaml

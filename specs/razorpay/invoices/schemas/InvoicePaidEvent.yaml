description: An invoice was paid in full.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: invoice.paid
        description: What happened.
      payload:
        $ref: ./InvoicePaymentEventPayload.yaml

description: Part of an invoice's amount was paid.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: invoice.partially_paid
        description: What happened.
      payload:
        $ref: ./InvoicePaymentEventPayload.yaml

description: An invoice's deadline passed.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: invoice.expired
        description: What happened.
      payload:
        $ref: ./InvoiceEventPayload.yaml

description: An order was paid.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: order.paid
        description: What happened.
      payload:
        $ref: ./OrderEventPayload.yaml

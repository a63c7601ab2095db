description: A debit notice was not delivered.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: order.notification.failed
        description: What happened.
      payload:
        $ref: ./OrderNotificationEventPayload.yaml

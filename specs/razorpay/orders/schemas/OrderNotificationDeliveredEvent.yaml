description: A debit notice was delivered.
allOf:
  - $ref: ../../common/schemas/EventEnvelope.yaml
  - type: object
    required: [event, payload]
    properties:
      event:
        type: string
        const: order.notification.delivered
        description: What happened.
      payload:
        $ref: ./OrderNotificationEventPayload.yaml

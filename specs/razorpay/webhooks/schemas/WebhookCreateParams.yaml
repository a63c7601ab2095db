type: object
description: A new endpoint for your own events.
additionalProperties: false
required: [url, events]
properties:
  url:
    type: string
    description: Where Razorpay posts the events.
    maxLength: 255
  events:
    $ref: ./WebhookEventsInput.yaml
  secret:
    type: string
    description: The key that signs each delivery. Without one, you cannot tell who sent it.
  alert_email:
    type: string
    description: Whom Razorpay tells when deliveries fail.
    format: email
  active:
    type: boolean
    description: Whether to deliver events.

type: object
description: The new settings of one of your own webhooks.
additionalProperties: false
required: [url]
x-once-required: [events]
properties:
  url:
    type: string
    description: Where Razorpay posts the events.
    maxLength: 255
  events:
    $ref: ./WebhookEventsInput.yaml
  secret:
    type: string
    description: A new signing key. Redeliveries of earlier events keep the old one.
  alert_email:
    type: string
    description: Whom Razorpay tells when deliveries fail.
    format: email
  active:
    type: boolean
    description: Whether to deliver events.

type: object
description: A new endpoint for a sub-merchant's events.
additionalProperties: false
required: [url, events]
properties:
  url:
    type: string
    description: Where Razorpay posts the events.
    maxLength: 255
  events:
    type: array
    description: The names of the events to deliver, such as `payment.captured`.
    items:
      type: string
    minItems: 1
  secret:
    type: string
    description: The key that signs each delivery. Without one, you cannot tell who sent it.
  alert_email:
    type: string
    description: Whom Razorpay tells when deliveries fail.
    format: email

type: object
description: Changes to a sub-merchant's webhook. The page lists `url` and `events`; the Node SDK's types add the rest.
additionalProperties: false
required: [url, events]
properties:
  url:
    type: string
    description: Where Razorpay posts the events.
    maxLength: 255
  events:
    type: array
    description: The names of all the events to deliver from now on.
    items:
      type: string
    minItems: 1
  secret:
    type: string
    description: A new signing key. Redeliveries of earlier events keep the old one.
  alert_email:
    type: string
    description: Whom Razorpay tells when deliveries fail.
    format: email
  active:
    type: boolean
    description: Whether to deliver events. The Node SDK types this flag as text, but replies give a boolean.

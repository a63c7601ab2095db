type: object
description: An endpoint that gets a sub-merchant's events.
required: [id, entity, url, events]
x-api:
  required: [active, secret_exists, owner_id, owner_type, created_at, updated_at]
x-null-if-unset: [secret, context, created_by, created_by_email]
properties:
  id:
    type: string
    description: The webhook's id, which has no prefix.
  entity:
    type: string
    description: The kind of entity.
    const: webhook
  url:
    type: string
    description: Where Razorpay posts the events.
  events:
    type: array
    description: The names of the events that are delivered.
    items:
      type: string
    x-quirk: >-
      The tables type a sub-merchant webhook's `events` as an object and `active` as a string, but they are a list and a
      boolean.
  active:
    type: boolean
    description: Whether events are delivered.
  alert_email:
    type: [string, "null"]
    description: Whom Razorpay tells when deliveries fail.
  secret:
    type: string
    description: The signing key. The tables list it, but no example returns it.
  secret_exists:
    type: boolean
    description: Whether deliveries are signed. It is absent when there is no secret.
  owner_id:
    type: string
    description: The sub-merchant's id, without the `acc_` prefix.
  owner_type:
    type: string
    description: The kind of owner, such as `merchant`.
  service:
    type: string
    description: The service and mode that the events come from, such as `api-test`.
  context:
    type: array
    description: Razorpay does not say what this holds, and it is empty in each example.
    items:
      type: string
  disabled_at:
    type: [integer, "null"]
    description: When the webhook was turned off, in Unix seconds. It is 0 while the webhook is on.
  created_by:
    type: string
    description: The id of the Dashboard user who created the webhook, if one did.
  created_by_email:
    type: string
    description: That user's email address.
  created_at:
    type: integer
    description: When the webhook was created, in Unix seconds.
  updated_at:
    type: integer
    description: When it last changed, in Unix seconds.

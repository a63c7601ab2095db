type: object
description: One attempt to deliver a webhook.
required: [id, event, url, attempt, at, ok, headers, body]
properties:
  id:
    type: string
    description: The event's id, which is the same for each attempt.
  event:
    type: string
    description: The event's name, such as `payment.captured`.
  url:
    type: string
    description: Where it went, without credentials or query.
  attempt:
    type: integer
    description: Counts from 1.
  at:
    type: string
    description: When it was sent, by the emulator's clock.
    format: date-time
  ok:
    type: boolean
    description: Whether the reply was a 2xx.
  status:
    type: integer
    description: The reply's status, if one came.
  error:
    type: string
    description: Why no reply came.
  headers:
    type: object
    description: The headers that were sent.
    additionalProperties:
      type: string
  body:
    type: string
    description: The body that was sent, exactly.

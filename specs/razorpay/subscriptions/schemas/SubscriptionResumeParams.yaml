type: object
description: When to resume a subscription.
additionalProperties: false
properties:
  resume_at:
    type: string
    description: When billing starts again. It cannot be put off.
    enum: [now]

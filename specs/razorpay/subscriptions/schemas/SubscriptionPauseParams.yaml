type: object
description: When to pause a subscription.
additionalProperties: false
properties:
  pause_at:
    type: string
    description: When the pause begins. It cannot be put off.
    enum: [now]

type: object
description: How 3-D Secure 2 runs.
additionalProperties: false
properties:
  authentication_channel:
    type: string
    description: Whether the customer pays in a browser or in a native app.
    enum: [browser, app]
    default: browser

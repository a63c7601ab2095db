type: object
description: A customer's session with the Turbo UPI SDK.
required: [token, expire_at]
properties:
  token:
    type: string
    description: The secret to hand to the SDK.
  expire_at:
    type: integer
    description: When the token lapses, in Unix seconds.

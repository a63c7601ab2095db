type: object
description: An access token.
required: [access_token, expires_in]
properties:
  access_token:
    type: string
    description: The value to send as a Bearer token.
  token_type:
    type: string
    description: How the token is presented.
    x-known-values: [bearer]
  expires_in:
    type: integer
    description: How long the token lasts, in seconds.

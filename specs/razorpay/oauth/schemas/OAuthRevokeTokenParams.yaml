type: object
description: The token to end.
additionalProperties: false
required: [client_id, client_secret, token_type_hint, token]
properties:
  client_id:
    type: string
    description: Your application's client id.
  client_secret:
    type: string
    description: Your application's client secret.
  token_type_hint:
    type: string
    description: Which kind of token it is.
    enum: [access_token, refresh_token]
  token:
    type: string
    description: The token.

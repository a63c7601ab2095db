type: object
description: A request to renew a sub-merchant's tokens.
additionalProperties: false
required: [grant_type, client_id, client_secret, refresh_token]
properties:
  grant_type:
    type: string
    description: The kind of request.
    x-quirk: >-
      The Node SDK's guide renews a token with `grant_type` set to `authorization_code`, but the pages require
      `refresh_token`.
    const: refresh_token
  client_id:
    type: string
    description: Your application's client id.
  client_secret:
    type: string
    description: Your application's client secret.
  refresh_token:
    type: string
    description: The latest refresh token. This call ends it.

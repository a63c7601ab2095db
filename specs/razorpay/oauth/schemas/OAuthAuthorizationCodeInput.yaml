type: object
description: A request for a sub-merchant's first tokens, after it gave its consent.
additionalProperties: false
required: [grant_type, client_id, client_secret, redirect_uri, code]
properties:
  grant_type:
    type: string
    description: The kind of request.
    const: authorization_code
  client_id:
    type: string
    description: Your application's client id.
  client_secret:
    type: string
    description: Your application's client secret.
  redirect_uri:
    type: string
    description: The same URI that the authorisation request named.
  code:
    type: string
    description: The code that came to that URI, with its URL encoding undone.
  mode:
    $ref: ./OAuthModeInput.yaml

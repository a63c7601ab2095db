type: object
description: A request for the partner's own token, which the onboarding operations take.
additionalProperties: false
required: [grant_type, client_id, client_secret]
properties:
  grant_type:
    type: string
    description: The kind of request.
    const: client_credentials
  client_id:
    type: string
    description: Your application's client id.
  client_secret:
    type: string
    description: Your application's client secret.
  redirect_uri:
    type: string
    description: A redirect URI of your application. The SDKs' samples send one, though the tables do not list it.
  mode:
    $ref: ./OAuthModeInput.yaml

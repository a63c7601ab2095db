type: object
description: Asks for a token for another merchant, which has approved your plugin at `/authorize` on the OAuth host.
x-quirk: The authorization code page stops before the code is traded for a token, so this body follows the Go SDK.
additionalProperties: false
required: [grantType, code, redirectUri]
properties:
  grantType:
    type: string
    const: authorization_code
    description: The OAuth grant.
  code:
    type: string
    description: The code from the redirect's query. One attempt spends it, even a failed one.
  redirectUri:
    type: string
    description: The address that the code was sent to, exactly as it is registered in the merchant portal.

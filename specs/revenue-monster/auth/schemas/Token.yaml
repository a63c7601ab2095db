type: object
description: An access token and the means to renew it.
required: [accessToken, expiresIn]
properties:
  accessToken:
    type: string
    description: The value to send as a Bearer token.
  tokenType:
    type: string
    description: How the token is presented.
    x-known-values: [Bearer]
  expiresIn:
    type: integer
    description: How long the access token lasts, in seconds. About 30 days.
    x-quirk: The token tables type both lifetimes as strings, but the example has integers.
  refreshToken:
    type: string
    description: A token that buys a new access token.
  refreshTokenExpiresIn:
    type: integer
    description: How long the refresh token lasts, in seconds.

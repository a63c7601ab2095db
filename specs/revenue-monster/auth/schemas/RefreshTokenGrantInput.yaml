type: object
description: Asks for a token in place of one that has expired or leaked.
additionalProperties: false
required: [grantType, refreshToken]
properties:
  grantType:
    type: string
    const: refresh_token
    description: The OAuth grant.
  refreshToken:
    type: string
    description: The refresh token that came with an earlier access token.

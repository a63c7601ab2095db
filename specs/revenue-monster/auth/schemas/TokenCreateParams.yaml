type: object
description: The grant to trade for a token.
additionalProperties: false
required: [grantType]
properties:
  grantType:
    type: string
    const: client_credentials
    description: The OAuth grant.

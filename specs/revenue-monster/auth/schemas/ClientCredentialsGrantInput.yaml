type: object
description: Asks for a token for the merchant that owns the application.
additionalProperties: false
required: [grantType]
properties:
  grantType:
    type: string
    const: client_credentials
    description: The OAuth grant.

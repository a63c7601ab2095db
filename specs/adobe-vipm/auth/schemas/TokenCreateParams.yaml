type: object
description: The credentials of a server-to-server integration.
additionalProperties: false
required: [grant_type, client_id, client_secret, scope]
properties:
  grant_type:
    type: string
    const: client_credentials
    description: The OAuth grant.
  client_id:
    type: string
    description: The integration's client id.
  client_secret:
    type: string
    description: The integration's client secret.
  scope:
    type: string
    description: Scopes with commas between them. The partner API needs `openid,AdobeID,read_organizations`.

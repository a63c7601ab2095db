description: A request for tokens, of the kind that `grant_type` names.
oneOf:
  - $ref: ./OAuthAuthorizationCodeInput.yaml
  - $ref: ./OAuthRefreshTokenInput.yaml
  - $ref: ./OAuthClientCredentialsInput.yaml

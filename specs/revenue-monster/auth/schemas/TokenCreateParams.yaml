description: The grant to trade for a token.
oneOf:
  - $ref: ./ClientCredentialsGrantInput.yaml
  - $ref: ./RefreshTokenGrantInput.yaml
  - $ref: ./AuthorizationCodeGrantInput.yaml

post:
  operationId: tokens.create
  summary: Create an access token
  description: Trades a grant for an access token. The client does this for you with its own credentials.
  tags: [Access tokens]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/quickstart/accesstoken/client-credentials
  x-retry: never
  x-recovery: >-
    No call reads a token back. Ask for another, with your client's credentials if the refresh token is refused.
  x-evidence: published
  servers:
    - url: https://sb-oauth.revenuemonster.my
      description: Sandbox
      x-environments: [sandbox]
    - url: https://oauth.revenuemonster.my
      description: Production
      x-environments: [production]
  security:
    - clientCredentials: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/TokenCreateParams.yaml
        examples:
          default:
            value:
              grantType: client_credentials
          refreshToken:
            value:
              grantType: refresh_token
              refreshToken: mock-refresh-token
          authorizationCode:
            value:
              grantType: authorization_code
              code: mock-authorization-code
              redirectUri: https://plugin.example/oauth/return
  responses:
    "200":
      description: The token.
      content:
        application/json:
          schema:
            $ref: ./schemas/Token.yaml
          examples:
            default:
              value:
                accessToken: mock-access-token
                tokenType: Bearer
                expiresIn: 2591999
                refreshToken: mock-refresh-token
                refreshTokenExpiresIn: 1576799999
    default:
      $ref: ../common/responses/Failure.yaml
      description: >-
        A failure, such as a wrong id or secret, an application that is switched off, a spent code, or a redirect
        address that differs from the registered one.

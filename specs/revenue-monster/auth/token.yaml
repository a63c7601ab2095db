post:
  operationId: tokens.create
  summary: Create an access token
  description: Trades a grant for an access token. The client does this for you.
  tags: [Authentication]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/quickstart/accesstoken/client-credentials
  x-retry: never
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

post:
  operationId: tokens.create
  summary: Create an access token
  description: >-
    Trades a client id and secret for an access token. There is no refresh token: ask again when it expires. The
    client does this for you.
  tags: [Access tokens]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/authentication/oauth-credentials
  x-retry: safe
  x-read-only: true
  x-evidence: inferred
  servers:
    - url: https://ims-na1-stg1.adobelogin.com
      description: Sandbox
      x-environments: [sandbox]
    - url: https://ims-na1.adobelogin.com
      description: Production
      x-environments: [production]
  security: []
  requestBody:
    required: true
    content:
      application/x-www-form-urlencoded:
        schema:
          $ref: ./schemas/TokenCreateParams.yaml
        examples:
          default:
            value:
              grant_type: client_credentials
              client_id: your-client-id
              client_secret: your-client-secret
              scope: openid,AdobeID,read_organizations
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
                access_token: mock-access-token
                token_type: bearer
                expires_in: 86399
    default:
      description: The credentials or the scope were refused, or the identity service failed.
      content:
        application/json:
          schema:
            $ref: ./schemas/TokenError.yaml
          example:
            error: invalid_client
            error_description: The client secret is wrong
        text/*:
          schema:
            type: string

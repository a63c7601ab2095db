post:
  operationId: oauth.createToken
  summary: Get an access token
  description: >-
    Trades an authorisation code or a refresh token for a sub-merchant's tokens, or your client's credentials for a
    token of your own. A code or a refresh token works once, so store the reply at once.
  tags: [OAuth]
  externalDocs:
    url: https://razorpay.com/docs/partners/technology-partners/onboard-businesses/integrate-oauth/integration-steps/
  x-retry: never
  x-recovery: >-
    No call reads a token back. If a repeat is refused, the code or refresh token is spent, and the merchant must
    authorise again.
  x-evidence: inferred
  x-sdk-methods: [OAuthTokenClient.getAccessToken, OAuthTokenClient.refreshToken]
  servers:
    - url: https://auth.razorpay.com
      description: The OAuth service, for test and live mode alike.
      x-environments: [sandbox, production]
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/OAuthCreateTokenParams.yaml
        examples:
          default:
            value:
              grant_type: authorization_code
              client_id: Qd5TkM8wBz3RvH
              client_secret: example-client-secret
              redirect_uri: https://marketplace.example/razorpay/callback
              code: example-authorisation-code
              mode: test
          refresh:
            value:
              grant_type: refresh_token
              client_id: Qd5TkM8wBz3RvH
              client_secret: example-client-secret
              refresh_token: example-refresh-token
          clientCredentials:
            value:
              grant_type: client_credentials
              client_id: Qd5TkM8wBz3RvH
              client_secret: example-client-secret
              mode: test
  responses:
    "200":
      description: The tokens.
      content:
        application/json:
          schema:
            $ref: ./schemas/OAuthToken.yaml
          examples:
            default:
              $ref: ./examples/oauth-token.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A field is missing, a production client asked for test mode, the redirect URI differs, or the code or refresh
        token is invalid, expired, revoked or another client's.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
      description: The client id is unknown, or its secret is wrong.
    default:
      $ref: ../common/responses/Failure.yaml

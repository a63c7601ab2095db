post:
  operationId: oauth.revokeToken
  summary: Revoke a token
  description: Ends an access token or a refresh token before its time.
  tags: [OAuth]
  externalDocs:
    url: https://razorpay.com/docs/partners/technology-partners/onboard-businesses/integrate-oauth/integration-steps/
  x-retry: never
  x-recovery: No call reads a token back, but a repeat cannot revoke another.
  x-evidence: inferred
  x-sdk-methods: [OAuthTokenClient.revokeToken]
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
          $ref: ./schemas/OAuthRevokeTokenParams.yaml
        examples:
          default:
            value:
              client_id: Qd5TkM8wBz3RvH
              client_secret: example-client-secret
              token_type_hint: access_token
              token: example-access-token
  responses:
    "200":
      description: The token no longer works.
      content:
        application/json:
          schema:
            $ref: ./schemas/OAuthRevokeTokenResponse.yaml
          examples:
            default:
              $ref: ./examples/oauth-token-revoked.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The token is invalid, expired, already revoked or another client's.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
      description: The client id is unknown, or its secret is wrong.
    default:
      $ref: ../common/responses/Failure.yaml

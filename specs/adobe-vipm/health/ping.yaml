get:
  operationId: health.ping
  summary: Check that the API answers
  description: Checks the connection and the API key. This is the only call that needs no access token.
  tags: [Health checks]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/authentication/health-check
  x-retry: safe
  x-evidence: inferred
  x-quirk: >-
    The health-check page shows `/partnerservice/ping` for both checks, while the authentication page gives `/ping` as
    the one without a token.
  security:
    - apiKey: []
  responses:
    2XX:
      description: The API answers.
      content:
        text/plain:
          schema:
            $ref: ./schemas/Pong.yaml
          examples:
            default:
              value: pong
    "403":
      $ref: ../common/responses/Forbidden.yaml
    default:
      $ref: ../common/responses/Failure.yaml

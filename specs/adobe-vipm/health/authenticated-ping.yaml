get:
  operationId: health.pingAuthenticated
  summary: Check the credentials
  description: Checks that the service is up and that it accepts both the API key and the access token.
  tags: [Health checks]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/authentication/health-check
  x-retry: safe
  x-evidence: inferred
  responses:
    2XX:
      description: The service accepts the credentials.
      content:
        text/plain:
          schema:
            $ref: ./schemas/Pong.yaml
          examples:
            default:
              value: pong
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    default:
      $ref: ../common/responses/Failure.yaml

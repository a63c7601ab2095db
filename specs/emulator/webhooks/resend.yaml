post:
  operationId: webhooks.resend
  summary: Send an event again
  description: >-
    Sends an event once more, with the same id and body. If this attempt fails, no retry follows it.
  tags: [Webhooks]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/ResendParams.yaml
        examples:
          default:
            value:
              id: Tq7Lm2Vx9KdR4b
  responses:
    "200":
      $ref: ../responses/Done.yaml
    default:
      $ref: ../responses/Failure.yaml

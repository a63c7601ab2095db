get:
  operationId: webhooks.listDeliveries
  summary: List deliveries
  description: >-
    Lists the latest 10,000 attempts to deliver a webhook, oldest first.
  tags: [Webhooks]
  responses:
    "200":
      description: The attempts.
      content:
        application/json:
          schema:
            $ref: ../schemas/DeliveryList.yaml
          examples:
            default:
              value:
                items:
                  - id: Tq7Lm2Vx9KdR4b
                    event: payment.captured
                    url: http://localhost:3000/webhook
                    attempt: 1
                    at: "2026-01-15T10:00:00.000Z"
                    ok: true
                    status: 204
                    headers:
                      content-type: application/json
                    body: '{"entity":"event","event":"payment.captured"}'
    default:
      $ref: ../responses/Failure.yaml

parameters:
  - $ref: ./parameters/WebhookId.yaml
put:
  operationId: webhooks.update
  summary: Update a webhook
  description: >-
    Replaces the settings of one of your own webhooks. Send each event that should stay on. Razorpay has no page for
    this call; its SDKs and shop plugins use it.
  tags: [Webhooks]
  externalDocs:
    url: https://github.com/razorpay/razorpay-node/blob/master/documents/webhook.md
  x-retry: safe
  x-evidence: inferred
  x-sdk-methods: [webhooks.edit]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/WebhookUpdateParams.yaml
        examples:
          default:
            value:
              url: https://lotus-tea.example/hooks/razorpay
              active: true
              events:
                payment.captured: true
                refund.processed: true
  responses:
    "200":
      description: The changed webhook.
      content:
        application/json:
          schema:
            $ref: ./schemas/Webhook.yaml
          examples:
            default:
              $ref: ./examples/webhook-active.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is unknown, or the URL or the name of an event is invalid.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

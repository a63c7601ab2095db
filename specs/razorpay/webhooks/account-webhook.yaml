parameters:
  - $ref: ../accounts/parameters/AccountId.yaml
  - $ref: ./parameters/WebhookId.yaml
get:
  operationId: accountWebhooks.get
  summary: Get a sub-merchant's webhook
  description: Reads one webhook of a sub-merchant.
  tags: [Account webhooks]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/webhooks/fetch-with-id/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [webhooks.fetch]
  responses:
    "200":
      description: The webhook.
      content:
        application/json:
          schema:
            $ref: ./schemas/AccountWebhook.yaml
          examples:
            default:
              $ref: ./examples/account-webhook-active.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The account is not yours, or the webhook is not one of its own.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: accountWebhooks.update
  summary: Update a sub-merchant's webhook
  description: Changes a sub-merchant's webhook. The events that you send replace the old list.
  tags: [Account webhooks]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/webhooks/update/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [webhooks.edit]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/AccountWebhookUpdateParams.yaml
        examples:
          default:
            value:
              url: https://nilgiri-spice.example/hooks/razorpay
              events: [payment.captured, refund.processed]
  responses:
    "200":
      description: The changed webhook.
      content:
        application/json:
          schema:
            $ref: ./schemas/AccountWebhook.yaml
          examples:
            default:
              $ref: ./examples/account-webhook-active.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The account or the webhook is not yours, or the URL or the name of an event is invalid.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
delete:
  operationId: accountWebhooks.delete
  summary: Delete a sub-merchant's webhook
  description: Removes a webhook, so that its endpoint gets no more events.
  tags: [Account webhooks]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/webhooks/delete/
  x-retry: never
  x-recovery: Call `accountWebhooks.get` to see whether it is still there.
  x-evidence: inferred
  x-sdk-methods: [webhooks.delete]
  responses:
    "200":
      description: The webhook is gone. The body is an empty array.
      content:
        application/json:
          schema:
            $ref: ../common/schemas/EmptyList.yaml
          examples:
            default:
              $ref: ./examples/account-webhook-deleted.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The account is not yours, or the webhook is not one of its own.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

get:
  operationId: webhooks.list
  summary: List your webhooks
  description: >-
    Lists the endpoints that get your own account's events, in the key's mode. Razorpay has no page for this call; its
    SDKs and shop plugins use it.
  tags: [Webhooks]
  externalDocs:
    url: https://github.com/razorpay/razorpay-node/blob/master/documents/webhook.md
  x-retry: safe
  x-evidence: inferred
  x-sdk-methods: [webhooks.all]
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of webhooks.
      content:
        application/json:
          schema:
            $ref: ./schemas/WebhookList.yaml
          examples:
            default:
              $ref: ./examples/webhook-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: webhooks.create
  summary: Create a webhook
  description: >-
    Registers an endpoint for your own account's events. Razorpay has no page for this call; its SDKs and shop plugins
    use it.
  tags: [Webhooks]
  externalDocs:
    url: https://github.com/razorpay/razorpay-node/blob/master/documents/webhook.md
  x-retry: never
  x-recovery: Look for its `url` with `webhooks.list` before you repeat it.
  x-evidence: inferred
  x-sdk-methods: [webhooks.create]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/WebhookCreateParams.yaml
        examples:
          default:
            value:
              url: https://lotus-tea.example/hooks/razorpay
              secret: example-signing-secret
              events:
                payment.captured: true
                refund.processed: true
  responses:
    "200":
      description: The new webhook.
      content:
        application/json:
          schema:
            $ref: ./schemas/Webhook.yaml
          examples:
            default:
              $ref: ./examples/webhook-active.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The URL or the name of an event is invalid.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

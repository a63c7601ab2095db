parameters:
  - $ref: ../accounts/parameters/AccountId.yaml
get:
  operationId: accountWebhooks.list
  summary: List a sub-merchant's webhooks
  description: Lists the endpoints that get one sub-merchant's events, a page at a time.
  tags: [Account webhooks]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/webhooks/fetch-all/
  x-retry: safe
  x-evidence: published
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
            $ref: ./schemas/AccountWebhookList.yaml
          examples:
            default:
              $ref: ./examples/account-webhook-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or is not one of your accounts.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: accountWebhooks.create
  summary: Create a sub-merchant's webhook
  description: Registers an endpoint for one sub-merchant's events. An account can have 30.
  tags: [Account webhooks]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/webhooks/create/
  x-retry: never
  x-recovery: Look for its `url` with `accountWebhooks.list` before you repeat it.
  x-evidence: published
  x-sdk-methods: [webhooks.create]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/AccountWebhookCreateParams.yaml
        examples:
          default:
            value:
              url: https://nilgiri-spice.example/hooks/razorpay
              alert_email: ops@nilgiri-spice.example
              secret: example-signing-secret
              events: [payment.captured, refund.processed]
  responses:
    "200":
      description: The new webhook.
      content:
        application/json:
          schema:
            $ref: ./schemas/AccountWebhook.yaml
          examples:
            default:
              $ref: ./examples/account-webhook-active.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The account is not yours, or the URL or the name of an event is invalid.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

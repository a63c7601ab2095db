parameters:
  - $ref: ./parameters/SubscriptionId.yaml
get:
  operationId: subscriptions.get
  summary: Get a subscription
  description: Reads one subscription by id. For its invoices, call `invoices.list` with `subscription_id`.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/fetch-subscription-id/
  x-sdk-methods: [subscriptions.fetch]
  x-retry: safe
  x-evidence: recorded
  responses:
    "200":
      description: The subscription.
      content:
        application/json:
          schema:
            $ref: ./schemas/Subscription.yaml
          examples:
            default:
              $ref: ./examples/subscription.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: subscriptions.update
  summary: Update a subscription
  description: >-
    Changes an `authenticated` or `active` subscription, at once or when its cycle ends. A change at once can charge or
    refund the difference in price.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/update-subscription/
  x-sdk-methods: [subscriptions.update]
  x-retry: never
  x-recovery: Look for the change with `subscriptions.get` or, if it was scheduled, `subscriptions.getScheduledChanges`.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/SubscriptionUpdateParams.yaml
        examples:
          default:
            value:
              quantity: 2
              schedule_change_at: now
  responses:
    "200":
      description: The subscription. After a change for the cycle's end, `has_scheduled_changes` is true.
      content:
        application/json:
          schema:
            $ref: ./schemas/Subscription.yaml
          examples:
            default:
              $ref: ./examples/subscription.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The subscription is paid by UPI or e-mandate, or is neither `authenticated` nor `active`.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

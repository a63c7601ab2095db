parameters:
  - $ref: ./parameters/SubscriptionId.yaml
post:
  operationId: subscriptions.cancelScheduledChanges
  summary: Cancel a subscription's scheduled changes
  description: Drops the update that waits for the current cycle to end. The subscription itself carries on.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/cancel-update/
  x-sdk-methods: [subscriptions.cancelScheduledChanges]
  x-retry: never
  x-recovery: Read it with `subscriptions.get`, and repeat it only if `has_scheduled_changes` is still true.
  x-evidence: published
  responses:
    "200":
      description: The subscription, with no change waiting.
      content:
        application/json:
          schema:
            $ref: ./schemas/Subscription.yaml
          examples:
            default:
              $ref: ./examples/subscription.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The update has already taken effect, or the id is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

parameters:
  - $ref: ./parameters/SubscriptionId.yaml
post:
  operationId: subscriptions.cancel
  summary: Cancel a subscription
  description: >-
    Ends a subscription for good, at once or when its current cycle runs out. Its `status` does not show a cancellation
    that is set for the cycle's end.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/cancel-subscription/
  x-sdk-methods: [subscriptions.cancel]
  x-retry: never
  x-recovery: >-
    Read it with `subscriptions.get`. It is `cancelled` at once, unless you asked to cancel at the cycle's end.
  x-evidence: recorded
  requestBody:
    required: false
    content:
      application/json:
        schema:
          $ref: ./schemas/SubscriptionCancelParams.yaml
        examples:
          default:
            value:
              cancel_at_cycle_end: false
          cycleEnd:
            summary: At the end of the cycle, as the Node SDK sends it
            value:
              cancel_at_cycle_end: 1
  responses:
    "200":
      description: The subscription. If it is to end with its cycle, its status stays as it was until then.
      content:
        application/json:
          schema:
            $ref: ./schemas/Subscription.yaml
          examples:
            default:
              value:
                id: sub_Rp9TfC6hZm3BqK
                entity: subscription
                plan_id: plan_Rn5VbG2sKx7MwD
                customer_id: cust_Nq4TzW8bLk2VxA
                status: cancelled
                ended_at: 1768435200
                quantity: 2
                charge_at: null
                total_count: 12
                paid_count: 1
                remaining_count: 11
                current_start: 1767229200
                current_end: 1769884200
                notes:
                  crm_id: C-2041
                start_at: 1767229200
                end_at: 1796063400
                auth_attempts: 0
                customer_notify: true
                created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The subscription has already ended, for instance by expiring, or the id is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

parameters:
  - $ref: ./parameters/SubscriptionId.yaml
post:
  operationId: subscriptions.pause
  summary: Pause a subscription
  description: Stops billing an `active` subscription. Take care, since an `authenticated` one is cancelled instead.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/pause-subscription/
  x-sdk-methods: [subscriptions.pause]
  x-retry: never
  x-recovery: Read it with `subscriptions.get`, and repeat it only if it is still `active`.
  x-evidence: published
  requestBody:
    required: false
    content:
      application/json:
        schema:
          $ref: ./schemas/SubscriptionPauseParams.yaml
        examples:
          default:
            value:
              pause_at: now
  responses:
    "200":
      description: The paused subscription.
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
                status: paused
                paused_at: 1768435200
                pause_initiated_by: self
                quantity: 2
                charge_at: null
                total_count: 12
                paid_count: 1
                remaining_count: 11
                current_start: 1767229200
                current_end: 1769884200
                ended_at: null
                notes:
                  crm_id: C-2041
                start_at: 1767229200
                end_at: 1796063400
                auth_attempts: 0
                customer_notify: true
                created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The subscription's state does not allow a pause, or the id is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

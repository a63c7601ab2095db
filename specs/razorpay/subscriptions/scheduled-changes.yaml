parameters:
  - $ref: ./parameters/SubscriptionId.yaml
get:
  operationId: subscriptions.getScheduledChanges
  summary: Get a subscription's scheduled changes
  description: Shows the update that waits for the current cycle to end.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/fetch-pending-update-details/
  x-sdk-methods: [subscriptions.pendingUpdate]
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The subscription with the waiting values in place.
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
                status: active
                quantity: 4
                total_count: 12
                paid_count: 1
                remaining_count: 11
                has_scheduled_changes: true
                change_scheduled_at: 1769884200
                current_start: 1767229200
                current_end: 1769884200
                ended_at: null
                notes:
                  crm_id: C-2041
                charge_at: null
                start_at: 1767229200
                end_at: 1796063400
                auth_attempts: 0
                customer_notify: true
                created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

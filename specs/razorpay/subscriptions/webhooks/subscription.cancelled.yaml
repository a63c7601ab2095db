post:
  operationId: subscription.cancelled
  summary: A subscription was cancelled
  description: Sent when a cancellation takes effect, which may be at the end of a cycle.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/subscriptions/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/SubscriptionCancelledEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: subscription.cancelled
              contains: [subscription]
              created_at: 1768435200
              payload:
                subscription:
                  entity:
                    id: sub_Rp9TfC6hZm3BqK
                    entity: subscription
                    plan_id: plan_Rn5VbG2sKx7MwD
                    status: cancelled
                    quantity: 2
                    ended_at: 1768435200
                    charge_at: null
                    total_count: 12
                    paid_count: 1
                    created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

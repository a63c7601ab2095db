post:
  operationId: subscription.completed
  summary: A subscription was completed
  description: Sent when the last cycle's invoice has been raised, which is before that cycle ends.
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
          $ref: ../schemas/SubscriptionCompletedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: subscription.completed
              contains: [subscription]
              created_at: 1796063460
              payload:
                subscription:
                  entity:
                    id: sub_Rp9TfC6hZm3BqK
                    entity: subscription
                    plan_id: plan_Rn5VbG2sKx7MwD
                    status: completed
                    quantity: 2
                    ended_at: 1796063400
                    total_count: 12
                    paid_count: 12
                    remaining_count: 0
                    created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

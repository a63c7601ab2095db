post:
  operationId: subscription.updated
  summary: A subscription was updated
  description: Sent when terms such as the plan or the quantity change. The status stays as it was.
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
          $ref: ../schemas/SubscriptionUpdatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: subscription.updated
              contains: [subscription]
              created_at: 1768435200
              payload:
                subscription:
                  entity:
                    id: sub_Rp9TfC6hZm3BqK
                    entity: subscription
                    plan_id: plan_Rn5VbG2sKx7MwD
                    status: active
                    quantity: 4
                    total_count: 12
                    paid_count: 1
                    has_scheduled_changes: false
                    created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

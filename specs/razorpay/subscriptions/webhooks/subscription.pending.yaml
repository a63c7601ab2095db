post:
  operationId: subscription.pending
  summary: A subscription's charge failed
  description: Sent when a charge fails, and again for each failed retry while more remain.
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
          $ref: ../schemas/SubscriptionPendingEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: subscription.pending
              contains: [subscription]
              created_at: 1769884260
              payload:
                subscription:
                  entity:
                    id: sub_Rp9TfC6hZm3BqK
                    entity: subscription
                    plan_id: plan_Rn5VbG2sKx7MwD
                    status: pending
                    quantity: 2
                    charge_at: 1769970600
                    auth_attempts: 1
                    total_count: 12
                    paid_count: 1
                    created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

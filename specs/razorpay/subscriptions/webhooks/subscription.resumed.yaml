post:
  operationId: subscription.resumed
  summary: A subscription was resumed
  description: Sent when a paused subscription is billed again.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/subscriptions/
  x-evidence: published
  x-quirk: The page says that a resumed subscription enters a `resumed` state, but its status is `active`.
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/SubscriptionResumedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: subscription.resumed
              contains: [subscription]
              created_at: 1769040000
              payload:
                subscription:
                  entity:
                    id: sub_Rp9TfC6hZm3BqK
                    entity: subscription
                    plan_id: plan_Rn5VbG2sKx7MwD
                    status: active
                    quantity: 2
                    charge_at: 1769884200
                    pause_initiated_by: null
                    total_count: 12
                    paid_count: 1
                    created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

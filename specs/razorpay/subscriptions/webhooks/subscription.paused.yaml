post:
  operationId: subscription.paused
  summary: A subscription was paused
  description: Sent when billing is paused. The subscription's `pause_initiated_by` says by whom.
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
          $ref: ../schemas/SubscriptionPausedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: subscription.paused
              contains: [subscription]
              created_at: 1768435200
              payload:
                subscription:
                  entity:
                    id: sub_Rp9TfC6hZm3BqK
                    entity: subscription
                    plan_id: plan_Rn5VbG2sKx7MwD
                    status: paused
                    quantity: 2
                    charge_at: null
                    pause_initiated_by: self
                    total_count: 12
                    paid_count: 1
                    created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

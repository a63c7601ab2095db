post:
  operationId: subscription.activated
  summary: A subscription became active
  description: >-
    Sent when billing begins, and when a `pending` or `halted` subscription recovers. Recovery does not charge the
    invoices that were missed.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/subscriptions/
  x-evidence: recorded
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/SubscriptionActivatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: subscription.activated
              contains: [subscription]
              created_at: 1767229200
              payload:
                subscription:
                  entity:
                    id: sub_Rp9TfC6hZm3BqK
                    entity: subscription
                    plan_id: plan_Rn5VbG2sKx7MwD
                    status: active
                    quantity: 2
                    current_start: 1767229200
                    current_end: 1769884200
                    total_count: 12
                    paid_count: 0
                    created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

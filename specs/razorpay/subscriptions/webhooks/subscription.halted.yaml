post:
  operationId: subscription.halted
  summary: A subscription was halted
  description: Sent when the retries run out. Nothing more is charged until the customer pays or changes their card.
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
          $ref: ../schemas/SubscriptionHaltedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: subscription.halted
              contains: [subscription]
              created_at: 1770143460
              payload:
                subscription:
                  entity:
                    id: sub_Rp9TfC6hZm3BqK
                    entity: subscription
                    plan_id: plan_Rn5VbG2sKx7MwD
                    status: halted
                    quantity: 2
                    auth_attempts: 4
                    total_count: 12
                    paid_count: 1
                    created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

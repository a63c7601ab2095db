post:
  operationId: subscription.charged
  summary: A subscription was charged
  description: Sent for each charge that succeeds, the first included.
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
          $ref: ../schemas/SubscriptionChargedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: subscription.charged
              contains: [subscription, payment]
              created_at: 1767229260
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
                    charge_at: 1769884200
                    total_count: 12
                    paid_count: 1
                    remaining_count: 11
                    created_at: 1767225600
                payment:
                  entity:
                    id: pay_Rp9WjE2xUa8NcV
                    entity: payment
                    amount: 240000
                    currency: INR
                    status: captured
                    order_id: order_Rp9VhS5qGt7KbM
                    invoice_id: inv_Rp9VhR3yFd6PzL
                    method: card
                    captured: "1"
                    created_at: 1767229250
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

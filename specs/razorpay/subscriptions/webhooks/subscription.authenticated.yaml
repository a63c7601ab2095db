post:
  operationId: subscription.authenticated
  summary: A subscription was authorised
  description: Sent after the customer's first payment, whether that is a token sum, an upfront charge or the first cycle.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/subscriptions/
  x-evidence: recorded
  x-quirk: When billing starts at once, `subscription.authenticated` holds a subscription that is already `active`.
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/SubscriptionAuthenticatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: subscription.authenticated
              contains: [subscription]
              created_at: 1767226200
              payload:
                subscription:
                  entity:
                    id: sub_Rp9TfC6hZm3BqK
                    entity: subscription
                    plan_id: plan_Rn5VbG2sKx7MwD
                    status: authenticated
                    quantity: 2
                    start_at: 1767229200
                    total_count: 12
                    paid_count: 0
                    created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

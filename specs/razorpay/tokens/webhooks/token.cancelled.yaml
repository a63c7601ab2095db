post:
  operationId: token.cancelled
  summary: A mandate was cancelled
  description: The mandate has ended, and cannot be debited again.
  tags: [Tokens]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/recurring-payments/webhooks/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/TokenCancelledEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.cancelled
              contains: [token]
              payload:
                token:
                  entity:
                    id: token_Nq7DfY4hPz6RkE
                    entity: token
                    method: upi
                    vpa:
                      username: lotustea
                      handle: examplebank
                      name: null
                    recurring: true
                    recurring_details:
                      status: cancelled
                      failure_reason: null
                    max_amount: 500000
                    expired_at: 1830297599
                    created_at: 1767225600
              created_at: 1775001660
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

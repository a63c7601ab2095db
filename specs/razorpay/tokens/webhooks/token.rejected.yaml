post:
  operationId: token.rejected
  summary: A mandate was rejected
  description: The mandate could not be registered. `recurring_details.failure_reason` says why.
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
          $ref: ../schemas/TokenRejectedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.rejected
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
                    recurring: false
                    recurring_details:
                      status: rejected
                      failure_reason: The bank declined the mandate
                    max_amount: 500000
                    expired_at: 1830297599
                    created_at: 1767225600
              created_at: 1767225660
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

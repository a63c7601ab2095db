post:
  operationId: token.confirmed
  summary: A mandate was confirmed
  description: The bank has registered the mandate, so you can debit it.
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
          $ref: ../schemas/TokenConfirmedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.confirmed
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
                      status: confirmed
                      failure_reason: null
                    max_amount: 500000
                    expired_at: 1830297599
                    created_at: 1767225600
              created_at: 1767225660
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

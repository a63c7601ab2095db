post:
  operationId: token.resumed
  summary: A mandate was resumed
  description: The customer has lifted the pause on a UPI mandate.
  tags: [Tokens]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/recurring-payments/custom/webhooks/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/TokenResumedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.resumed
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
                      status: resumed
                      failure_reason: null
                    max_amount: 500000
                    expired_at: 1830297599
                    created_at: 1767225600
              created_at: 1772323200
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

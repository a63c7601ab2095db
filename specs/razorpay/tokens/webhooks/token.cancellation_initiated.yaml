post:
  operationId: token.cancellation_initiated
  summary: A mandate's cancellation began
  description: A UPI Reserve Pay mandate is being cancelled. `token.cancelled` follows once that is confirmed.
  tags: [Tokens]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-gateway/s2s-integration/recurring-payments/upi-reserve-pay/webhooks/
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/TokenCancellationInitiatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: token.cancellation_initiated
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
                      status: cancellation_initiated
                      failure_reason: null
                    max_amount: 500000
                    expired_at: 1830297599
                    created_at: 1767225600
              created_at: 1775001600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

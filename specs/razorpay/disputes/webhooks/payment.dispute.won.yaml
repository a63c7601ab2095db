post:
  operationId: payment.dispute.won
  summary: A dispute was won
  description: The bank decided for you, and you keep the money.
  tags: [Disputes]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/disputes/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/PaymentDisputeWonEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: payment.dispute.won
              contains: [payment, dispute]
              payload:
                payment:
                  entity:
                    id: pay_Nq8FzC3nHr9UeB
                    entity: payment
                    amount: 500000
                    currency: INR
                    status: captured
                    method: card
                    captured: true
                    created_at: 1767225600
                dispute:
                  entity:
                    id: disp_Nr1JnV5fUz7PrK
                    entity: dispute
                    payment_id: pay_Nq8FzC3nHr9UeB
                    amount: 500000
                    currency: INR
                    amount_deducted: 0
                    reason_code: goods_not_received
                    respond_by: 1768415400
                    status: won
                    phase: chargeback
                    created_at: 1767744000
              created_at: 1769904000
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

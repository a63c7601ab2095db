post:
  operationId: payment.dispute.under_review
  summary: A dispute went to review
  description: You have submitted your evidence.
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
          $ref: ../schemas/PaymentDisputeUnderReviewEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: payment.dispute.under_review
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
                    status: under_review
                    phase: chargeback
                    created_at: 1767744000
              created_at: 1767834000
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

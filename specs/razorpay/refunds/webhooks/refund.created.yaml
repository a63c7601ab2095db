post:
  operationId: refund.created
  summary: A refund was created
  description: >-
    A refund was started, through the API, from the Dashboard or by Razorpay. The money may not have left yet.
  tags: [Refunds]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/refunds/
  x-evidence: recorded
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/RefundCreatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: refund.created
              contains: [refund, payment]
              payload:
                refund:
                  entity:
                    id: rfnd_Rm2XaG6tNc8KqZ
                    entity: refund
                    amount: 20000
                    currency: INR
                    payment_id: pay_Rk7nC5hYp2WsJe
                    status: pending
                    speed_requested: normal
                    speed_processed: normal
                    receipt: CN-2026-0057
                    acquirer_data:
                      arn: null
                    notes: []
                    created_at: 1767607200
                payment:
                  entity:
                    id: pay_Rk7nC5hYp2WsJe
                    entity: payment
                    amount: 84900
                    currency: INR
                    status: captured
                    order_id: order_Rk7mVb3QxT9dLw
                    method: card
                    captured: true
                    email: accounts@lotus-tea.example
                    contact: "+919000012345"
                    notes: []
                    amount_refunded: 20000
                    refund_status: partial
                    created_at: 1767261660
              created_at: 1767607202
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

post:
  operationId: refund.failed
  summary: A refund failed
  description: >-
    Razorpay could not send the money back to the customer.
  tags: [Refunds]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/refunds/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/RefundFailedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: refund.failed
              contains: [refund, payment]
              payload:
                refund:
                  entity:
                    id: rfnd_Rm2XaG6tNc8KqZ
                    entity: refund
                    amount: 20000
                    currency: INR
                    payment_id: pay_Rk7nC5hYp2WsJe
                    status: failed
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
                    amount_refunded: 0
                    refund_status: null
                    created_at: 1767261660
              created_at: 1767610800
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

post:
  operationId: payment.captured
  summary: A payment was captured
  description: The money is yours, whether you captured it or Razorpay did. This can arrive before `payment.authorized`.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/payments/
  x-evidence: recorded
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/PaymentCapturedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payment.captured
              contains: [payment]
              payload:
                payment:
                  entity:
                    id: pay_Rk7nC5hYp2WsJe
                    entity: payment
                    amount: 84900
                    currency: INR
                    base_amount: 84900
                    status: captured
                    order_id: order_Rk7mVb3QxT9dLw
                    invoice_id: null
                    international: false
                    method: upi
                    amount_refunded: 0
                    amount_transferred: 0
                    refund_status: null
                    captured: true
                    description: null
                    card_id: null
                    bank: null
                    wallet: null
                    vpa: lotustea@examplebank
                    email: accounts@lotus-tea.example
                    contact: "+919000012345"
                    notes:
                      basket: B-7731
                    fee: 2004
                    tax: 306
                    error_code: null
                    error_description: null
                    acquirer_data:
                      rrn: "600110482913"
                    created_at: 1767261660
              created_at: 1767261672
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

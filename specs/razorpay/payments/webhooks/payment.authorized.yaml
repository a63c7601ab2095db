post:
  operationId: payment.authorized
  summary: A payment was authorised
  description: >-
    The customer's money is held. The payload shows that moment, so the payment may already be captured when this
    arrives.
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
          $ref: ../schemas/PaymentAuthorizedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payment.authorized
              contains: [payment]
              payload:
                payment:
                  entity:
                    id: pay_Rk7nC5hYp2WsJe
                    entity: payment
                    amount: 84900
                    currency: INR
                    status: authorized
                    order_id: order_Rk7mVb3QxT9dLw
                    method: netbanking
                    captured: false
                    email: accounts@lotus-tea.example
                    contact: "+919000012345"
                    notes: []
                    bank: ICIC
                    fee: null
                    tax: null
                    acquirer_data:
                      bank_transaction_id: "7720415"
                    created_at: 1767261660
              created_at: 1767261670
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

post:
  operationId: payment.pending
  summary: A payment is due on delivery
  description: >-
    The customer chose cash on delivery in Magic Checkout. The page names this event but shows no payload, so its
    shape is taken from the other payment events.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/payments/magic-checkout/web/
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/PaymentPendingEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payment.pending
              contains: [payment]
              payload:
                payment:
                  entity:
                    id: pay_Rk7nC5hYp2WsJe
                    entity: payment
                    amount: 84900
                    currency: INR
                    status: pending
                    order_id: order_Rk7mVb3QxT9dLw
                    method: cod
                    captured: false
                    email: accounts@lotus-tea.example
                    contact: "+919000012345"
                    notes: []
                    fee: null
                    tax: null
                    acquirer_data: {}
                    created_at: 1767261660
              created_at: 1767261662
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

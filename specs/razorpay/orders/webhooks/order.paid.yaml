post:
  operationId: order.paid
  summary: An order was paid
  description: >-
    The whole amount of an order is captured. Unlike `payment.captured`, this holds the order as well as the payment.
  tags: [Orders]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/orders/
  x-evidence: recorded
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/OrderPaidEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: order.paid
              contains: [payment, order]
              payload:
                payment:
                  entity:
                    id: pay_Rk7nC5hYp2WsJe
                    entity: payment
                    amount: 84900
                    currency: INR
                    status: captured
                    order_id: order_Rk7mVb3QxT9dLw
                    method: netbanking
                    captured: true
                    email: accounts@lotus-tea.example
                    contact: "+919000012345"
                    notes: []
                    bank: ICIC
                    fee: 2004
                    tax: 306
                    created_at: 1767261660
                order:
                  entity:
                    id: order_Rk7mVb3QxT9dLw
                    entity: order
                    amount: 84900
                    amount_paid: 84900
                    amount_due: 0
                    currency: INR
                    receipt: LT-2026-0412
                    offer_id: null
                    status: paid
                    attempts: 1
                    notes:
                      basket: B-7731
                    created_at: 1767261600
              created_at: 1767261672
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

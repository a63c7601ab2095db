post:
  operationId: payment.failed
  summary: A payment failed
  description: >-
    An attempt to pay did not succeed. This is not always final: a late reply from the bank, or a second try in a UPI
    app, can still authorise the same payment.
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
          $ref: ../schemas/PaymentFailedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payment.failed
              contains: [payment]
              payload:
                payment:
                  entity:
                    id: pay_Rk7nC5hYp2WsJe
                    entity: payment
                    amount: 84900
                    currency: INR
                    status: failed
                    order_id: order_Rk7mVb3QxT9dLw
                    method: netbanking
                    captured: false
                    email: accounts@lotus-tea.example
                    contact: "+919000012345"
                    notes: []
                    bank: ICIC
                    fee: null
                    tax: null
                    error_code: BAD_REQUEST_ERROR
                    error_description: The customer left the bank's page before paying
                    error_source: customer
                    error_step: payment_authentication
                    error_reason: payment_cancelled
                    acquirer_data:
                      bank_transaction_id: null
                    created_at: 1767261660
              created_at: 1767261701
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

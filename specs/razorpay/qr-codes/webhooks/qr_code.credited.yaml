post:
  operationId: qr_code.credited
  summary: A QR code was paid
  description: A customer has paid by scanning the code. The code's totals may not count this payment yet.
  tags: [QR codes]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/qr-codes/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/QrCodeCreditedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: qr_code.credited
              contains: [payment, qr_code]
              payload:
                payment:
                  entity:
                    id: pay_Nr6PzG2nJk4YxS
                    entity: payment
                    amount: 18000
                    currency: INR
                    status: captured
                    method: upi
                    captured: true
                    vpa: hillbakery@examplebank
                    created_at: 1767600000
                qr_code:
                  entity:
                    id: qr_Nr5NyF9mHh3XwR
                    entity: qr_code
                    name: Tasting counter
                    type: upi_qr
                    usage: multiple_use
                    image_url: https://qr.example/i/Tc4w9Lm
                    fixed_amount: false
                    payments_amount_received: 18000
                    payments_count_received: 1
                    status: active
                    notes: []
                    created_at: 1767571200
              created_at: 1767600000
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

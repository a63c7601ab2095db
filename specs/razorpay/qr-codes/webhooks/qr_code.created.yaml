post:
  operationId: qr_code.created
  summary: A QR code was created
  description: A new code is ready to be scanned.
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
          $ref: ../schemas/QrCodeCreatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: qr_code.created
              contains: [qr_code]
              payload:
                qr_code:
                  entity:
                    id: qr_Nr5NyF9mHh3XwR
                    entity: qr_code
                    name: Tasting counter
                    type: upi_qr
                    usage: multiple_use
                    image_url: https://qr.example/i/Tc4w9Lm
                    fixed_amount: false
                    payments_amount_received: 0
                    payments_count_received: 0
                    status: active
                    notes: []
                    created_at: 1767571200
              created_at: 1767571200
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

post:
  operationId: qr_code.closed
  summary: A QR code was closed
  description: The code takes no more payments. `close_reason` says why.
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
          $ref: ../schemas/QrCodeClosedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Nk2RbT7wYc4HmD
              event: qr_code.closed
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
                    payments_amount_received: 18000
                    payments_count_received: 1
                    status: closed
                    notes: []
                    created_at: 1767571200
                    close_reason: on_demand
                    closed_at: 1767657600
              created_at: 1767657600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

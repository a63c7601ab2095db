post:
  operationId: payment_link.cancelled
  summary: A payment link was cancelled
  description: Sent when you cancel a standard or UPI link.
  tags: [Payment links]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/payment-links/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/PaymentLinkCancelledEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: payment_link.cancelled
              contains: [payment_link]
              created_at: 1767225600
              payload:
                payment_link:
                  entity:
                    id: plink_Rm2HcX8tWq5LdN
                    amount: 180000
                    amount_paid: 0
                    currency: INR
                    status: cancelled
                    short_url: https://pay.example/l/Tq7vKd2
                    reference_id: booking-3107
                    cancelled_at: 1767312000
                    created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

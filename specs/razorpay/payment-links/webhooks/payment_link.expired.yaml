post:
  operationId: payment_link.expired
  summary: A payment link expired
  description: Sent when a standard or UPI link passes its deadline unpaid.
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
          $ref: ../schemas/PaymentLinkExpiredEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: payment_link.expired
              contains: [payment_link]
              created_at: 1767225600
              payload:
                payment_link:
                  entity:
                    id: plink_Rm2HcX8tWq5LdN
                    amount: 180000
                    amount_paid: 0
                    currency: INR
                    status: expired
                    short_url: https://pay.example/l/Tq7vKd2
                    reference_id: booking-3107
                    expire_by: 1769904000
                    expired_at: 1769904020
                    created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

post:
  operationId: payment_link.paid
  summary: A payment link was paid
  description: Sent when the whole amount of a standard or UPI link has been paid.
  tags: [Payment links]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/payment-links/
  x-evidence: recorded
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/PaymentLinkPaidEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: payment_link.paid
              contains: [payment_link, order, payment]
              created_at: 1767225600
              payload:
                payment_link:
                  entity:
                    id: plink_Rm2HcX8tWq5LdN
                    amount: 180000
                    amount_paid: 180000
                    currency: INR
                    status: paid
                    short_url: https://pay.example/l/Tq7vKd2
                    reference_id: booking-3107
                    order_id: order_Rm3KpB7vNc4XsG
                    created_at: 1767225600
                    updated_at: 1767229260
                order:
                  entity:
                    id: order_Rm3KpB7vNc4XsG
                    entity: order
                    amount: 180000
                    amount_paid: 180000
                    amount_due: 0
                    currency: INR
                    receipt: booking-3107
                    status: paid
                    attempts: 1
                    created_at: 1767229200
                payment:
                  entity:
                    id: pay_Rm3LdQ5wHy9TzE
                    entity: payment
                    amount: 180000
                    currency: INR
                    status: captured
                    order_id: order_Rm3KpB7vNc4XsG
                    method: upi
                    captured: true
                    created_at: 1767229250
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

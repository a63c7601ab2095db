post:
  operationId: payment_link.partially_paid
  summary: A payment link was paid in part
  description: >-
    Sent when a payment on a standard link leaves some of its amount owed. Razorpay publishes no sample, so the payload
    is taken to be that of `payment_link.paid`.
  tags: [Payment links]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/payment-links/
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/PaymentLinkPartiallyPaidEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: payment_link.partially_paid
              contains: [payment_link, order, payment]
              created_at: 1767225600
              payload:
                payment_link:
                  entity:
                    id: plink_Rm2HcX8tWq5LdN
                    amount: 180000
                    amount_paid: 60000
                    currency: INR
                    status: partially_paid
                    short_url: https://pay.example/l/Tq7vKd2
                    reference_id: booking-3107
                    accept_partial: true
                    order_id: order_Rm3KpB7vNc4XsG
                    created_at: 1767225600
                    updated_at: 1767229260
                order:
                  entity:
                    id: order_Rm3KpB7vNc4XsG
                    entity: order
                    amount: 180000
                    amount_paid: 60000
                    amount_due: 120000
                    currency: INR
                    receipt: booking-3107
                    status: attempted
                    attempts: 1
                    created_at: 1767229200
                payment:
                  entity:
                    id: pay_Rm3LdQ5wHy9TzE
                    entity: payment
                    amount: 60000
                    currency: INR
                    status: captured
                    order_id: order_Rm3KpB7vNc4XsG
                    method: upi
                    captured: true
                    created_at: 1767229250
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

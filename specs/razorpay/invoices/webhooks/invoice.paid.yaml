post:
  operationId: invoice.paid
  summary: An invoice was paid
  description: Sent when an invoice is paid in full, and when a customer completes a registration link.
  tags: [Invoices]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/invoices/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/InvoicePaidEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: invoice.paid
              contains: [payment, order, invoice]
              created_at: 1767312010
              payload:
                invoice:
                  entity:
                    id: inv_Rs4GmZ7dQv2YpH
                    entity: invoice
                    type: invoice
                    status: paid
                    receipt: INV-2026-014
                    order_id: order_Rs4GnA3kWx8TcB
                    payment_id: pay_Rs7HqC5jMy3VaN
                    amount: 180000
                    amount_paid: 180000
                    amount_due: 0
                    currency: INR
                    paid_at: 1767312010
                    created_at: 1767225600
                order:
                  entity:
                    id: order_Rs4GnA3kWx8TcB
                    entity: order
                    amount: 180000
                    amount_paid: 180000
                    amount_due: 0
                    currency: INR
                    status: paid
                    attempts: 1
                    created_at: 1767225600
                payment:
                  entity:
                    id: pay_Rs7HqC5jMy3VaN
                    entity: payment
                    amount: 180000
                    currency: INR
                    status: captured
                    order_id: order_Rs4GnA3kWx8TcB
                    invoice_id: inv_Rs4GmZ7dQv2YpH
                    method: netbanking
                    captured: true
                    created_at: 1767312000
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

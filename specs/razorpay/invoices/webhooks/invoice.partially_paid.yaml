post:
  operationId: invoice.partially_paid
  summary: An invoice was paid in part
  description: Sent for each payment that leaves some of an invoice's amount owed.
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
          $ref: ../schemas/InvoicePartiallyPaidEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: invoice.partially_paid
              contains: [payment, order, invoice]
              created_at: 1767312010
              payload:
                invoice:
                  entity:
                    id: inv_Rs4GmZ7dQv2YpH
                    entity: invoice
                    type: invoice
                    status: partially_paid
                    receipt: INV-2026-014
                    order_id: order_Rs4GnA3kWx8TcB
                    payment_id: pay_Rs7HqC5jMy3VaN
                    partial_payment: true
                    amount: 180000
                    amount_paid: 90000
                    amount_due: 90000
                    currency: INR
                    created_at: 1767225600
                order:
                  entity:
                    id: order_Rs4GnA3kWx8TcB
                    entity: order
                    amount: 180000
                    amount_paid: 90000
                    amount_due: 90000
                    currency: INR
                    status: attempted
                    attempts: 1
                    created_at: 1767225600
                payment:
                  entity:
                    id: pay_Rs7HqC5jMy3VaN
                    entity: payment
                    amount: 90000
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

parameters:
  - $ref: ./parameters/InvoiceId.yaml
post:
  operationId: invoices.cancel
  summary: Cancel an invoice
  description: Withdraws an unpaid invoice, or a registration link that is still `issued`.
  tags: [Invoices]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/cancel/
  x-sdk-methods: [invoices.cancel]
  x-retry: never
  x-evidence: published
  responses:
    "200":
      description: The cancelled invoice.
      content:
        application/json:
          schema:
            $ref: ./schemas/Invoice.yaml
          examples:
            default:
              value:
                id: inv_Rs4GmZ7dQv2YpH
                entity: invoice
                type: invoice
                status: cancelled
                receipt: INV-2026-014
                customer_id: cust_Nq4TzW8bLk2VxA
                amount: 180000
                amount_paid: 0
                amount_due: 180000
                currency: INR
                issued_at: 1767225600
                cancelled_at: 1767312000
                created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The invoice is paid or already cancelled, or the id is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

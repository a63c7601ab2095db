post:
  operationId: invoice.expired
  summary: An invoice expired
  description: Sent when an invoice or a registration link passes its deadline unpaid.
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
          $ref: ../schemas/InvoiceExpiredEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Lw3FsJ9nTe6YhU
              event: invoice.expired
              contains: [invoice]
              created_at: 1769904180
              payload:
                invoice:
                  entity:
                    id: inv_Rs4GmZ7dQv2YpH
                    entity: invoice
                    type: invoice
                    status: expired
                    receipt: INV-2026-014
                    amount: 180000
                    amount_paid: 0
                    amount_due: 180000
                    currency: INR
                    expire_by: 1769904000
                    expired_at: 1769904180
                    created_at: 1767225600
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

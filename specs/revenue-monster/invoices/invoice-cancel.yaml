parameters:
  - $ref: ./parameters/InvoiceId.yaml
post:
  operationId: invoices.cancel
  summary: Cancel an invoice
  description: Stops a pending invoice from being paid. Its status becomes `EXPIRED`.
  tags: [Invoices]
  externalDocs:
    url: https://doc.revenuemonster.my/
  x-retry: never
  x-recovery: Read it with `invoices.get` before you repeat it.
  x-evidence: inferred
  responses:
    "200":
      description: The cancelled invoice.
      content:
        application/json:
          schema:
            $ref: ./schemas/InvoiceResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  id: "1790000000000000057"
                  referenceId: KC-INV-0192
                  storeId: "1600000000000000034"
                  invoiceStatus: EXPIRED
                  invoiceUrl: https://sb-pg.revenuemonster.my/v1/invoice?invoiceId=1790000000000000057
                  currency: MYR
                  amount: 18000
                  description: Coffee for 20 guests
                  payerEmail: aina@example.com
                  emailSubject: Your Kopi Corner invoice
                  expiryAt: "2026-01-19T02:30:00Z"
                  createdDateTime: "2026-01-05T02:30:00Z"
                  updatedDateTime: "2026-01-06T08:00:00Z"
    default:
      $ref: ../common/responses/Failure.yaml

get:
  operationId: invoices.list
  summary: List invoices
  description: Lists the merchant's invoices, a page at a time.
  tags: [Invoices]
  externalDocs:
    url: https://doc.revenuemonster.my/
  x-retry: safe
  x-evidence: inferred
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: cursor
  parameters:
    - name: storeId
      in: query
      description: Keeps only this store's invoices.
      schema:
        type: string
    - name: status
      in: query
      description: Keeps only invoices with one of these statuses.
      schema:
        type: array
        items:
          type: string
          enum: [PENDING, PAID, EXPIRED, DELETED]
    - name: start
      in: query
      description: Keeps only invoices made at this time or later.
      schema:
        type: string
        format: date-time
    - name: end
      in: query
      description: Keeps only invoices made up to this time.
      schema:
        type: string
        format: date-time
    - $ref: ../common/parameters/Limit.yaml
    - name: cursor
      in: query
      description: The `cursor` of the page before. Leave it out for the first page.
      schema:
        type: string
  responses:
    "200":
      description: A page of invoices.
      content:
        application/json:
          schema:
            $ref: ./schemas/InvoiceList.yaml
          examples:
            default:
              value:
                items:
                  - id: "1790000000000000057"
                    referenceId: KC-INV-0192
                    storeId: "1600000000000000034"
                    invoiceStatus: PENDING
                    invoiceUrl: https://sb-pg.revenuemonster.my/v1/invoice?invoiceId=1790000000000000057
                    currency: MYR
                    amount: 18000
                    description: Coffee for 20 guests
                    payerEmail: aina@example.com
                    emailSubject: Your Kopi Corner invoice
                    expiryAt: "2026-01-19T02:30:00Z"
                    createdDateTime: "2026-01-05T02:30:00Z"
                    updatedDateTime: "2026-01-05T02:30:00Z"
                cursor: ""
    default:
      $ref: ../common/responses/Failure.yaml

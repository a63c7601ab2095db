parameters:
  - $ref: ./parameters/InvoiceId.yaml
post:
  operationId: invoices.issue
  summary: Issue an invoice
  description: Makes a draft payable, which gives it an order and a `short_url`.
  tags: [Invoices]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/issue/
  x-sdk-methods: [invoices.issue]
  x-retry: never
  x-recovery: Read it with `invoices.get`, and repeat it only if it is still a `draft`.
  x-evidence: published
  responses:
    "200":
      description: The issued invoice.
      content:
        application/json:
          schema:
            $ref: ./schemas/Invoice.yaml
          examples:
            default:
              $ref: ./examples/invoice.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The invoice is not a draft, it lacks a customer or lines, or the id is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

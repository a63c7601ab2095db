post:
  operationId: invoices.create
  summary: Create an invoice
  description: Asks for one payment. Share the reply's `invoiceUrl`, or have Revenue Monster email it.
  x-quirk: The paths of invoices start with `/api/v3`, where all others start with `/v3`.
  tags: [Invoices]
  externalDocs:
    url: https://doc.revenuemonster.my/
  x-retry: never
  x-recovery: Look for its `referenceId` with `invoices.list` before you repeat it.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/InvoiceCreateParams.yaml
        examples:
          default:
            $ref: ./examples/invoice-params.yaml
  responses:
    "200":
      description: The new invoice.
      content:
        application/json:
          schema:
            $ref: ./schemas/InvoiceResponse.yaml
          examples:
            default:
              $ref: ./examples/invoice.yaml
    default:
      $ref: ../common/responses/Failure.yaml

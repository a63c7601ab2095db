parameters:
  - $ref: ./parameters/InvoiceId.yaml
get:
  operationId: invoices.get
  summary: Get an invoice
  description: Reads one invoice by id.
  tags: [Invoices]
  externalDocs:
    url: https://doc.revenuemonster.my/
  x-retry: safe
  x-evidence: inferred
  responses:
    "200":
      description: The invoice.
      content:
        application/json:
          schema:
            $ref: ./schemas/InvoiceResponse.yaml
          examples:
            default:
              $ref: ./examples/invoice.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: invoices.update
  summary: Update an invoice
  description: Changes a pending invoice. It can email the payer again.
  x-quirk: An invoice is changed with PATCH, yet each required field must be sent again.
  tags: [Invoices]
  externalDocs:
    url: https://doc.revenuemonster.my/
  x-retry: never
  x-recovery: Read it with `invoices.get` before you repeat the change.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/InvoiceUpdateParams.yaml
        examples:
          default:
            $ref: ./examples/invoice-params.yaml
  responses:
    "200":
      description: The changed invoice.
      content:
        application/json:
          schema:
            $ref: ./schemas/InvoiceResponse.yaml
          examples:
            default:
              $ref: ./examples/invoice.yaml
    default:
      $ref: ../common/responses/Failure.yaml

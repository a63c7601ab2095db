parameters:
  - $ref: ./parameters/InvoiceId.yaml
get:
  operationId: invoices.get
  summary: Get an invoice
  description: Reads one invoice or registration link by id.
  tags: [Invoices]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/fetch-with-id/
  x-sdk-methods: [invoices.fetch]
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The invoice.
      content:
        application/json:
          schema:
            $ref: ./schemas/Invoice.yaml
            x-api: { form: FetchedInvoice }
          examples:
            default:
              $ref: ./examples/invoice.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: invoices.update
  summary: Update an invoice
  description: Changes an invoice. A draft can change in every way, and later states allow less.
  tags: [Invoices]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/update/
  x-sdk-methods: [invoices.edit]
  x-retry: never
  x-recovery: Read it with `invoices.get` to see whether the change was made.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/InvoiceUpdateParams.yaml
        examples:
          default:
            value:
              terms: Payable within 30 days.
              expire_by: 1769904000
          lines:
            summary: Change one line of a draft and add another
            value:
              line_items:
                - id: li_Rs4GmZ9eRu5JfD
                  quantity: 6
                - name: Courier
                  amount: 12000
  responses:
    "200":
      description: The invoice after the change.
      content:
        application/json:
          schema:
            $ref: ./schemas/Invoice.yaml
          examples:
            default:
              $ref: ./examples/invoice.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A field cannot change in the invoice's state, a new line lacks a name or a price, or the id is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
delete:
  operationId: invoices.delete
  summary: Delete an invoice
  description: Removes a draft. An invoice that was issued can only be cancelled.
  tags: [Invoices]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/delete/
  x-sdk-methods: [invoices.delete]
  x-retry: never
  x-recovery: Call `invoices.get` to see whether it is still there.
  x-evidence: published
  responses:
    "200":
      description: The draft is gone. The body is an empty array.
      content:
        application/json:
          schema:
            $ref: ../common/schemas/EmptyList.yaml
          examples:
            default:
              value: []
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The invoice is not a draft, or the id is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

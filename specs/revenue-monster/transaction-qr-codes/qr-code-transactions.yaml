parameters:
  - $ref: ./parameters/TransactionQrCodeKey.yaml
get:
  operationId: transactionQrCodes.listTransactions
  summary: List a QR code's transactions
  description: Lists the attempts to pay with one code, failed ones included.
  deprecated: true
  tags: [Transaction QR codes]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/payment/transactionQR/get-transaction-by-code
  x-retry: safe
  x-evidence: published
  x-quirk: >-
    The page for a QR code's transactions has no parameters, but the Go SDK sends `filter`; its cursor is assumed from
    the other lists.
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: meta.cursor
  parameters:
    - $ref: ../common/parameters/Cursor.yaml
    - name: filter
      in: query
      description: A JSON object, as text, of the values that fields must have.
      schema:
        type: string
      example: '{"status":"SUCCESS"}'
  responses:
    "200":
      description: A page of transactions.
      content:
        application/json:
          schema:
            $ref: ../transactions/schemas/TransactionList.yaml
          examples:
            default:
              $ref: ../transactions/examples/transaction-list.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as an unknown code (`TRANSACTION_QR_CODE_NOT_FOUND`).

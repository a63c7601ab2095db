get:
  operationId: transactions.list
  summary: List transactions
  description: Lists the merchant's transactions, whatever their status.
  tags: [Transactions]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/query-transaction
  x-retry: safe
  x-evidence: inferred
  x-quirk: >-
    The page for the list of transactions has `limit` but no cursor, so paging by `meta.cursor` is assumed from the
    other lists.
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: meta.cursor
  parameters:
    - $ref: ../common/parameters/Cursor.yaml
    - $ref: ../common/parameters/Limit.yaml
  responses:
    "200":
      description: A page of transactions.
      content:
        application/json:
          schema:
            $ref: ./schemas/TransactionList.yaml
          examples:
            default:
              $ref: ./examples/transaction-list.yaml
    default:
      $ref: ../common/responses/Failure.yaml

parameters:
  - name: orderId
    in: path
    required: true
    description: The `order.id` that the payment was started with.
    schema:
      type: string
    example: POS-2026-1093
get:
  operationId: transactions.getByOrder
  summary: Get an order's transaction
  description: Reads a transaction by your own order id. This is how to learn what happened when a reply was lost.
  tags: [Transactions]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/query-transaction
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The transaction.
      content:
        application/json:
          schema:
            $ref: ./schemas/TransactionResponse.yaml
          examples:
            default:
              $ref: ./examples/transaction.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as no transaction for the order (`TRANSACTION_NOT_FOUND`).

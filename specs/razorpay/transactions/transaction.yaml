parameters:
  - name: transaction_id
    in: path
    required: true
    description: The transaction's id, which starts with `txn_`.
    schema:
      type: string
    example: txn_Qd8YkH2vZp6JmE
get:
  operationId: transactions.get
  summary: Get a transaction
  description: Reads one credit or debit by id.
  tags: [Transactions]
  externalDocs:
    url: https://razorpay.com/docs/api/x/transactions/fetch-with-id/
  x-retry: safe
  x-evidence: inferred
  responses:
    "200":
      description: The transaction.
      content:
        application/json:
          schema:
            $ref: ./schemas/Transaction.yaml
          examples:
            default:
              $ref: ./examples/transaction.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

parameters:
  - name: transactionId
    in: path
    required: true
    description: Revenue Monster's id for the transaction.
    schema:
      type: string
    example: "260302011502010400000031"
get:
  operationId: transactions.get
  summary: Get a transaction
  description: Reads one transaction by the id that Revenue Monster gave it.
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
      description: A failure, such as an unknown id (`TRANSACTION_NOT_FOUND`).

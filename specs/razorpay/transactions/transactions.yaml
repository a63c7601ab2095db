get:
  operationId: transactions.list
  summary: List transactions
  description: Lists the credits and debits of one of your RazorpayX accounts, a page at a time.
  tags: [Transactions]
  externalDocs:
    url: https://razorpay.com/docs/api/x/transactions/fetch-all/
  x-retry: safe
  x-evidence: recorded
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ../common/parameters/BusinessAccountNumber.yaml
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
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
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The account number is missing or is not yours.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

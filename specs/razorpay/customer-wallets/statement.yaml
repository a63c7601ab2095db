parameters:
  - $ref: ../customers/parameters/CustomerId.yaml
get:
  operationId: customerWallets.listTransactions
  summary: List a wallet's transactions
  description: Lists what came into a customer's wallet and went out of it, a page at a time.
  tags: [Customer wallets]
  externalDocs:
    url: https://razorpay.com/docs/payments/wallet/api-reference/
  x-retry: safe
  x-evidence: inferred
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of the statement.
      content:
        application/json:
          schema:
            $ref: ./schemas/CustomerWalletTransactionList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - id: ctxn_Rk7pD9eKm4VuZc
                    entity: customer_transaction
                    source: pay_Rk7nC5hYp2WsJe
                    status: complete
                    type: transfer
                    amount: 15000
                    currency: INR
                    credit: 0
                    debit: 15000
                    balance: 35000
                    description: Tea sampler
                    created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The customer is unknown or has no wallet.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

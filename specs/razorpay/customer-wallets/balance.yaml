parameters:
  - $ref: ../customers/parameters/CustomerId.yaml
get:
  operationId: customerWallets.getBalance
  summary: Get a wallet's balance
  description: Reads what a customer's wallet holds, and its limit.
  tags: [Customer wallets]
  externalDocs:
    url: https://razorpay.com/docs/payments/wallet/api-reference/
  x-retry: safe
  x-evidence: inferred
  responses:
    "200":
      description: The balance.
      content:
        application/json:
          schema:
            $ref: ./schemas/CustomerWalletBalance.yaml
          examples:
            default:
              value:
                balance: 35000
                monthly_usage: 15000
                max_balance: 1000000
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The customer is unknown or has no wallet.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

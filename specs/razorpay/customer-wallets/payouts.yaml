parameters:
  - $ref: ../customers/parameters/CustomerId.yaml
post:
  operationId: customerWallets.createPayout
  summary: Pay out from a wallet
  description: >-
    Sends money from a customer's wallet to their own fund account. Unlike `payouts.create`, it takes no idempotency
    key.
  tags: [Customer wallets]
  externalDocs:
    url: https://razorpay.com/docs/payments/wallet/api-reference/
  x-retry: never
  x-recovery: Look for it with `customerWallets.listTransactions` before you repeat it.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/CustomerWalletCreatePayoutParams.yaml
        examples:
          default:
            value:
              fund_account_id: fa_Rk5tH6jQy2CrMb
              amount: 20000
              currency: INR
              purpose: refund
  responses:
    "200":
      description: The payout, which is still on its way.
      content:
        application/json:
          schema:
            $ref: ../payouts/schemas/Payout.yaml
          examples:
            default:
              value:
                id: pout_Rk7qF3gNw8BsXd
                entity: payout
                customer_id: cust_Nq4TzW8bLk2VxA
                fund_account_id: fa_Rk5tH6jQy2CrMb
                amount: 20000
                currency: INR
                notes: []
                fees: 590
                tax: 90
                status: processing
                purpose: refund
                utr: null
                mode: null
                reference_id: null
                narration: Lotus Tea
                batch_id: null
                failure_reason: null
                fee_type: null
                created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The customer or the fund account is unknown, or the wallet holds too little.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

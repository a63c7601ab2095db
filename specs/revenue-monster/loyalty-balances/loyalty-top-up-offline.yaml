parameters:
  - $ref: ../loyalty-members/parameters/MemberId.yaml
post:
  operationId: loyaltyBalances.topUpOffline
  summary: Top up a balance in a store
  description: >-
    Charges the e-wallet whose code you scanned, as quick pay does, and adds the sum to a member's prepaid balance.
  tags: [Loyalty balances]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/topup-offline
  x-retry: never
  x-recovery: Call `transactions.getByOrder` with your order id before you charge again.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/LoyaltyBalanceTopUpOfflineParams.yaml
        examples:
          default:
            value:
              authCode: "280000000000007893"
              storeId: "1600000000000000034"
              memberId: "1768003200123456789"
              order:
                id: top-up-0093
                amount: 5000
                currencyType: MYR
  responses:
    "200":
      description: The payment. Read its `status`, since it can have failed.
      content:
        application/json:
          schema:
            $ref: ../transactions/schemas/TransactionResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  transactionId: "260308010000010400000093"
                  order:
                    id: top-up-0093
                    title: Balance top-up
                    amount: 5000
                    detail: ""
                  currencyType: MYR
                  balanceAmount: 5000
                  platform: OPEN_API
                  method: BOOST
                  type: QUICK_PAY
                  status: SUCCESS
                  region: MALAYSIA
                  transactionAt: "2026-03-08T01:00:03Z"
                  createdAt: "2026-03-08T01:00:00Z"
                  updatedAt: "2026-03-08T01:00:03Z"
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND`, `LOYALTY_CREDIT_NOT_ENABLED`, or one of those of quick pay.

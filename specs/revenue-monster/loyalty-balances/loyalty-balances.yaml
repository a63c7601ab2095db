get:
  operationId: loyaltyBalances.list
  summary: List payments from balances
  description: >-
    Lists the payments that members have made from their prepaid balances. Despite its path, it lists no balances.
  tags: [Loyalty balances]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-balance/get-loyalty-balances
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: meta.cursor
  parameters:
    - $ref: ../common/parameters/Cursor.yaml
  responses:
    "200":
      description: A page of payments.
      content:
        application/json:
          schema:
            $ref: ./schemas/LoyaltyTransactionList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                items:
                  - id: "1773018000123456789"
                    method: LOYALTY_CREDIT
                    type: QUICK_PAY
                    status: SUCCESS
                    currencyType: MYR
                    order:
                      id: till-2-0418
                      title: Flat white
                      amount: 1200
                      detail: ""
                    transactionAt: "2026-03-09T01:00:00Z"
                    transactionId: ""
                    createdAt: "2026-03-09T01:00:00Z"
                    updatedAt: "2026-03-09T01:00:00Z"
                meta:
                  count: 1
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: loyaltyBalances.spend
  summary: Spend a member's balance
  description: >-
    Pays for an order from the prepaid balance of the member whose QR code you scanned. The path is unsettled: this is
    the page's, and the Go SDK posts the same body to `/v3/loyalty/balance/spend`.
  tags: [Loyalty balances]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-balance/spend-loyalty-balance
  x-retry: never
  x-recovery: Call `loyaltyBalances.list` and look for your order id before you charge again.
  x-evidence: inferred
  x-quirk: The page spends a loyalty balance at `/v3/loyalty/balances`, but the Go SDK uses `/v3/loyalty/balance/spend`.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/LoyaltyBalanceSpendParams.yaml
        examples:
          default:
            value:
              authCode: "880000000000004561"
              storeId: "1600000000000000034"
              order:
                id: till-2-0418
                title: Flat white
                amount: 1200
  responses:
    "200":
      description: The payment.
      content:
        application/json:
          schema:
            $ref: ./schemas/LoyaltyTransactionResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  id: "1773018000123456789"
                  transactionId: ""
                  method: LOYALTY_CREDIT
                  type: QUICK_PAY
                  status: SUCCESS
                  currencyType: MYR
                  order:
                    id: till-2-0418
                    title: Flat white
                    detail: ""
                    amount: 1200
                  transactionAt: "2026-03-09T01:00:00Z"
                  createdAt: "2026-03-09T01:00:00Z"
                  updatedAt: "2026-03-09T01:00:00Z"
    default:
      $ref: ../common/responses/Failure.yaml
      description: >-
        A failure, such as `INSUFFICIENT_LOYALTY_BALANCE`, `INVALID_LOYALTY_CREDIT_CODE` or
        `LOYALTY_CREDIT_NOT_ENABLED`.

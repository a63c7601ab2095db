parameters:
  - $ref: ./parameters/CustomerId.yaml
post:
  operationId: customers.createOrder
  summary: Charge a customer's card
  description: >-
    Charges the bound card at once. A declined card still gives the code `SUCCESS`, with a transaction that is `FAILED`,
    so read its `status`. Revenue Monster makes the order's id, and there is no idempotency key.
  tags: [Customers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/tokenization-payment
  x-retry: never
  x-recovery: >-
    Find the charge with `customers.listOrders`, query it with `transactions.get` (or `transactions.getByOrder` once you
    have its order id), and reverse it with `payments.reverse` before you charge again. See
    `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/CustomerOrderCreateParams.yaml
        examples:
          default:
            value:
              currency: MYR
              amount: 9800
              title: Extra beans
              description: Two more bags for February
  responses:
    "200":
      description: The transaction, successful or not.
      content:
        application/json:
          schema:
            $ref: ../transactions/schemas/TransactionResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  transactionId: "260210031500600400000023"
                  referenceId: "260210111502000023"
                  order:
                    id: 1770693300123456789R0
                    title: Extra beans
                    detail: Two more bags for February
                    additionalData: "1770693300123456789"
                    amount: 9800
                  currencyType: MYR
                  balanceAmount: 9800
                  finalAmount: 9800
                  voucher: null
                  platform: OPEN_API
                  method: GOBIZ
                  region: MALAYSIA
                  type: RECURRING_PAYMENT
                  source: RECURRING
                  status: SUCCESS
                  transactionAt: "2026-02-10T03:15:02Z"
                  createdAt: "2026-02-10T03:15:00Z"
                  updatedAt: "2026-02-10T03:15:02Z"
    default:
      $ref: ../common/responses/Failure.yaml

post:
  operationId: payments.refund
  summary: Refund a payment
  description: >-
    Sends all or part of a payment back. Each wallet and bank has its own time limit, after which only Revenue Monster's
    support can refund. A card payment made at a terminal is refunded with `terminals.sendEvent` instead.
  tags: [Payments]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/cancel-transaction
  x-retry: never
  x-recovery: Read the transaction with `transactions.get`, and refund again only if its `balanceAmount` has not fallen.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentRefundParams.yaml
        examples:
          default:
            value:
              transactionId: "260302011502010400000031"
              reason: The coffee machine broke down
              refund:
                type: FULL
                currencyType: MYR
                amount: 2400
  responses:
    "200":
      description: The original transaction, with its new status and balance.
      content:
        application/json:
          schema:
            $ref: ../transactions/schemas/TransactionResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  transactionId: "260302011502010400000031"
                  referenceId: "20260302550000000001093"
                  order:
                    id: POS-2026-1093
                    title: Two flat whites
                    detail: ""
                    amount: 2400
                  currencyType: MYR
                  balanceAmount: 0
                  platform: OPEN_API
                  method: BOOST
                  region: MALAYSIA
                  type: QUICK_PAY
                  status: FULL_REFUNDED
                  transactionAt: "2026-03-02T01:15:04Z"
                  createdAt: "2026-03-02T01:15:02Z"
                  updatedAt: "2026-03-02T01:42:10Z"
    default:
      $ref: ../common/responses/Failure.yaml
      description: >-
        A failure, such as nothing left to refund (`PAYMENT_FULLY_REFUNDED`), a refund still under way
        (`PAYMENT_REFUNDING`), refunds above the day's sales (`PAYMENT_REFUND_AMOUNT_EXCEED_PER_DAY`) or a method
        without refunds (`UNSUPPORTED_METHOD_PAYMENT_REFUND`).

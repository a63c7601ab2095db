post:
  operationId: payments.reverse
  summary: Reverse a payment
  description: >-
    Undoes a payment whose outcome you did not learn, so that charging again cannot take the money twice. It works only
    shortly after the payment, for about 15 minutes, and not for a card payment at a terminal.
  tags: [Payments]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/cancel-transaction
  x-retry: never
  x-recovery: >-
    Query the order with `transactions.getByOrder`, and reverse again unless its status is `REVERSED` or `FAILED`.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentReverseParams.yaml
        examples:
          default:
            value:
              orderId: POS-2026-1093
  responses:
    "200":
      description: The reversed transaction.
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
                  status: REVERSED
                  transactionAt: "2026-03-02T01:15:04Z"
                  createdAt: "2026-03-02T01:15:02Z"
                  updatedAt: "2026-03-02T01:16:20Z"
    default:
      $ref: ../common/responses/Failure.yaml
      description: >-
        A failure, such as no payment for the order (`TRANSACTION_NOT_FOUND`), too late a call
        (`EXCEED_TIME_FOR_REVERSE_TRANSACTION`) or a method without reversals (`UNSUPPORTED_METHOD_REVERSE`).

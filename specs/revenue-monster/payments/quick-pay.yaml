post:
  operationId: payments.quickPay
  summary: Charge a wallet by its code
  description: >-
    Takes a payment with the code that you scanned from the payer's wallet. A reply with the code `SUCCESS` can hold a
    transaction that is `FAILED` or still `IN_PROCESS`, so read its `status`. There is no idempotency key.
  tags: [Payments]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/quick-pay
  x-retry: never
  x-recovery: >-
    Query the order with `transactions.getByOrder`, and reverse it with `payments.reverse` before you charge again. See
    `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentQuickPayParams.yaml
        examples:
          default:
            value:
              authCode: "281000000000004417"
              storeId: "1600000000000000034"
              ipAddress: 203.0.113.24
              order:
                id: POS-2026-1093
                title: Two flat whites
                currencyType: MYR
                amount: 2400
  responses:
    "200":
      description: The transaction.
      content:
        application/json:
          schema:
            $ref: ../transactions/schemas/TransactionResponse.yaml
          examples:
            default:
              $ref: ../transactions/examples/transaction.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: >-
        A failure, such as a stale or spent code (`AUTH_CODE_EXPIRED`, `AUTH_CODE_USED`), a used order id
        (`ORDER_ID_DUPLICATE`), too little in the wallet (`INSUFFICIENT_CARD_BALANCE`) or a wallet that you do not have
        switched on.

post:
  operationId: onlinePayment.completed
  summary: A checkout was paid
  description: >-
    Goes to the checkout's `notifyUrl` after a successful payment. Failures and refunds send nothing. It holds only part
    of the transaction; `transactions.get` has the rest.
  tags: [Online payments]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/online-payment
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/OnlinePaymentCompletedEvent.yaml
        examples:
          default:
            value:
              eventType: PAYMENT_WEB_ONLINE
              data:
                transactionId: "260302030041300400000052"
                referenceId: "20260302770000000000418"
                terminalId: ""
                store:
                  id: "1600000000000000034"
                  name: Kopi Corner Bangsar
                  status: ACTIVE
                order:
                  id: WEB-2026-0418
                  title: House blend, 500 g
                  detail: Whole beans, medium roast
                  amount: 4900
                payee:
                  userId: "2000000000000731"
                currencyType: MYR
                balanceAmount: 4900
                finalAmount: 4900
                voucher: null
                platform: OPEN_API
                method: TNG
                region: MALAYSIA
                type: WEB_PAYMENT
                status: SUCCESS
                transactionAt: "2026-03-02T03:01:04Z"
                createdAt: "2026-03-02T03:00:41Z"
                updatedAt: "2026-03-02T03:01:05Z"
  responses:
    2XX:
      description: You took the callback. No page says whether it is sent again after any other answer.

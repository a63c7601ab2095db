post:
  operationId: terminals.sendEvent
  summary: Refund, settle or cancel on a terminal
  description: >-
    Makes a terminal refund a card payment, settle its batch of card payments, or stop waiting for a payer. The
    request's `type` decides the reply. The terminal must be online, and can take a while to answer.
  tags: [Terminals]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/terminal-integration
  x-retry: never
  x-recovery: Before you send it again, read a refund's transaction with `transactions.get`, or else check the terminal.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/TerminalSendEventParams.yaml
        examples:
          default:
            summary: Refund a card payment
            value:
              terminalId: "1700000000000000046"
              type: REFUND
              data:
                transactionId: "260302040810100300000064"
                receiptType: 2
                reason: Returned unopened
                email: manager@kopi-corner.example
                pin: "480915"
          settlement:
            summary: Settle the day's card payments
            value:
              terminalId: "1700000000000000046"
              type: SETTLEMENT
              data:
                receiptType: 1
          cancel:
            summary: Stop waiting for the payer
            value:
              terminalId: "1700000000000000046"
              type: CANCEL
  responses:
    "200":
      description: The refunded transaction, the settled batch, or only a code.
      content:
        application/json:
          schema:
            $ref: ./schemas/TerminalEventResponse.yaml
          examples:
            default:
              summary: The refunded transaction
              value:
                code: SUCCESS
                item:
                  transactionId: "260302040810100300000064"
                  order:
                    id: POS-2026-1121
                    title: Hand grinder
                    detail: ""
                    amount: 18900
                  currencyType: MYR
                  balanceAmount: 0
                  platform: TERMINAL
                  method: CARD
                  region: MALAYSIA
                  type: BANK_CARD
                  status: FULL_REFUNDED
                  transactionAt: "2026-03-02T04:08:16Z"
                  createdAt: "2026-03-02T04:08:10Z"
                  updatedAt: "2026-03-02T05:30:44Z"
            settlement:
              summary: A batch of one sale
              value:
                summary:
                  id: "000215"
                  batchNo: "000042"
                  currencyType: MYR
                  noOfTransactions: 1
                  totalSalesAmount: 18900
                  settlementAt: "2026-03-02T14:00:08Z"
                transactions:
                  - transactionId: "260302040810100300000064"
                    type: SALE
                    amount: 18900
                    currencyType: MYR
                    transactionAt: "2026-03-02T04:08:16Z"
            cancel:
              summary: The terminal stopped waiting
              value:
                code: SUCCESS
    default:
      $ref: ../common/responses/Failure.yaml
      description: >-
        A failure, such as a terminal that is in use (`TERMINAL_BUSY`), a wrong PIN (`REFUND_PIN_INVALID`), a refused
        refund or settlement (`REFUND_FAILURE`, `SETTLEMENT_FAILURE`), nothing to cancel (`CANCELLATION_ERROR`) or a
        card payment, which cannot be cancelled (`CANCELLATION_UNSUPPORTED`).

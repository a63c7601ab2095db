post:
  operationId: terminals.quickPay
  summary: Take a payment on a terminal
  description: >-
    Makes a Revenue Monster terminal ask for a wallet code or a card. The reply comes once the payer has acted, so allow
    a long time-out, and it fails if the terminal is offline. The transaction may come bare or under `item`: test for
    `item` before you read it.
  tags: [Terminals]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/terminal-integration
  x-retry: never
  x-recovery: >-
    Query the order with `transactions.getByOrder`, and reverse it with `payments.reverse` (for a card, refund it with
    `terminals.sendEvent`) before you charge again. See `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
  x-evidence: inferred
  x-quirk: The only published reply of a terminal payment is in the older, bare form, so it does not settle which form comes today.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/TerminalQuickPayParams.yaml
        examples:
          default:
            value:
              terminalId: "1700000000000000046"
              type: CARD
              receiptType: 2
              cameraType: BACK
              order:
                id: POS-2026-1121
                title: Hand grinder
                currencyType: MYR
                amount: 18900
  responses:
    "200":
      description: The transaction, bare or under `item`.
      content:
        application/json:
          schema:
            $ref: ./schemas/TerminalPaymentResponse.yaml
          examples:
            default:
              value:
                transactionId: "260302040810100300000064"
                referenceId: "00000000000000000000000606100000214"
                order:
                  id: POS-2026-1121
                  title: Hand grinder
                  detail: ""
                  amount: 18900
                currencyType: MYR
                balanceAmount: 18900
                platform: TERMINAL
                method: CARD
                region: MALAYSIA
                type: BANK_CARD
                status: SUCCESS
                extraInfo:
                  card:
                    inputType: IC
                    maskNo: XXXX-XXXX-XXXX-4242
                    referenceId: "606100000214"
                    secondaryReferenceId: "000214"
                transactionAt: "2026-03-02T12:08:16+08:00"
                createdAt: "2026-03-02T04:08:10Z"
                updatedAt: "2026-03-02T04:08:17Z"
    default:
      $ref: ../common/responses/Failure.yaml
      description: >-
        A failure, such as a terminal that is in use (`TERMINAL_BUSY`, `PAYMENT_IN_PROCESS`), a payer who gave up or
        took too long (`ORDER_CANCELLED`, `ORDER_CANCELLED_ACTIVITY_TIMEOUT`) or no card module (`NO_CARD_PAY`).

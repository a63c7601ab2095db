get:
  operationId: wallet.listHistory
  summary: List the wallet's history
  description: Lists the credit that was added to the wallet and taken from it, newest first.
  deprecated: true
  tags: [Wallet]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/merchant-wallet/history
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: cursor
  parameters:
    - $ref: ./parameters/WalletCursor.yaml
    - name: transactionAt
      in: query
      description: >-
        The start and the end of a period. The page does not say how the list is written, so its key is repeated for
        each time.
      schema:
        type: array
        items:
          type: string
          format: date-time
      example: ["2026-01-01T00:00:00Z", "2026-01-31T23:59:59Z"]
    - name: referenceType
      in: query
      description: Keeps only the entries with this cause.
      schema:
        type: string
        enum: [DELIVERY, BILLING, TOPUP_MANUAL, TOPUP_ONLINE, TOPUP_BANKIN]
      example: TOPUP_ONLINE
  responses:
    "200":
      description: A page of entries.
      content:
        application/json:
          schema:
            $ref: ./schemas/WalletEntryList.yaml
          examples:
            default:
              value:
                cursor: ""
                items:
                  - id: "1767574860123456789"
                    walletId: "1767229200123456789"
                    referenceId: "4100000000000000021"
                    type: TOPUP
                    referenceType: TOPUP_ONLINE
                    reference: Top-up 1767574800123456789
                    credit: 20000
                    currentCredit: 20000
                    sequenceId: 1
                    transactionAt: "2026-01-05T01:01:00Z"
    default:
      $ref: ../common/responses/Failure.yaml

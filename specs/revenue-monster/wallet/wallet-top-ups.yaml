get:
  operationId: wallet.listTopUps
  summary: List the wallet's top-ups
  description: Lists the attempts to add credit, paid or not, newest first.
  deprecated: true
  tags: [Wallet]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/merchant-wallet/topup-history
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: cursor
    items: items
    cursorParam: cursor
    next: cursor
  parameters:
    - $ref: ./parameters/WalletCursor.yaml
  responses:
    "200":
      description: A page of top-ups.
      content:
        application/json:
          schema:
            $ref: ./schemas/WalletTopUpList.yaml
          examples:
            default:
              value:
                cursor: ""
                items:
                  - id: "1767574800123456789"
                    walletId: "1767229200123456789"
                    referenceId: "4100000000000000021"
                    adminId: ""
                    detail: Paid online
                    method: ONLINE
                    status: SUCCESS
                    credit: 20000
                    createdAt: "2026-01-05T01:00:00Z"
    default:
      $ref: ../common/responses/Failure.yaml

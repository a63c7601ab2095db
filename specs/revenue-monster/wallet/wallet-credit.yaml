get:
  operationId: wallet.get
  summary: Get the wallet's credit
  description: Reads the prepaid credit from which Revenue Monster takes charges such as delivery fees.
  deprecated: true
  tags: [Wallet]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/merchant-wallet/check-balance
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The wallet.
      content:
        application/json:
          schema:
            $ref: ./schemas/WalletResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  id: "1767229200123456789"
                  referenceId: "4100000000000000021"
                  credit: 20000
    default:
      $ref: ../common/responses/Failure.yaml

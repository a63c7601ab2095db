post:
  operationId: wallet.topUp
  summary: Top up the wallet
  description: Opens a checkout where you pay for more credit. No money moves until it is paid.
  deprecated: true
  tags: [Wallet]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/merchant-wallet/topup-wallet
  x-retry: never
  x-recovery: >-
    Look for it with `wallet.listTopUps`, or open another, since nothing is paid before you have the reply's link.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/WalletTopUpParams.yaml
        examples:
          default:
            value:
              amount: 20000
              redirect: https://shop.example/admin/wallet
  responses:
    "200":
      description: The checkout's link.
      content:
        application/json:
          schema:
            $ref: ./schemas/WalletTopUpResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item: https://pay.example/v1/checkout?checkoutId=1767574800987654321
    default:
      $ref: ../common/responses/Failure.yaml

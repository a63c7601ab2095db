parameters:
  - $ref: ../loyalty-members/parameters/MemberId.yaml
post:
  operationId: loyaltyBalances.topUpOnline
  summary: Top up a balance online
  description: Opens a checkout where a member pays to add to their prepaid balance. No money moves until they pay.
  tags: [Loyalty balances]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-members/topup-online
  x-retry: never
  x-recovery: No call finds the checkout. Open another, since nobody pays before they have the reply's link.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/LoyaltyBalanceTopUpOnlineParams.yaml
        examples:
          default:
            value:
              topUpAmount: 5000
              redirectUrl: https://shop.example/balance
  responses:
    "200":
      description: The checkout's link.
      content:
        application/json:
          schema:
            $ref: ./schemas/LoyaltyBalanceTopUpOnlineResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  paymentUrl: https://pay.example/v3/checkout?checkoutId=1772931600123456789
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND` or `LOYALTY_CREDIT_NOT_ENABLED`.

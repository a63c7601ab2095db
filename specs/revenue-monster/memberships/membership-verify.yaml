post:
  operationId: memberships.verify
  summary: Check a membership card
  description: >-
    Looks up an Alipay Gourmet Card, the only kind of membership card so far, for use at a store. To apply its discount,
    name it in the `extraInfo` of `payments.quickPay`.
  tags: [Memberships]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/quick-pay
  x-retry: safe
  x-read-only: true
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/MembershipVerifyParams.yaml
        examples:
          default:
            value:
              memberCardId: "28000000000000000615"
              storeId: "1600000000000000034"
  responses:
    "200":
      description: The card is good.
      content:
        application/json:
          schema:
            $ref: ./schemas/MembershipResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  id: "28000000000000000615"
                  memberId: "1771000000000000208"
                  cardId: "1760000000000000012"
                  transactionId: "1771000000000000311"
                  expiredAt: "2026-03-15T09:00:00Z"
                  createdAt: "2026-02-13T09:00:00Z"
                  updatedAt: "2026-02-13T09:00:00Z"
                  card:
                    id: "1760000000000000012"
                    name: Street food pass
                    wallet: ALIPAY
                    status: ACTIVE
                    lifetime: 30
                    lifetimeType: DAY
                    amount: 500
                    currency: RMB
                    discountType: DISCOUNT
                    discountValue: "500"
                    minimumSpentAmount: 2000
    default:
      $ref: ../common/responses/Failure.yaml

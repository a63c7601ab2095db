post:
  operationId: spendingRewards.create
  summary: Give points for a purchase
  description: >-
    Turns the size of a bill into points at the merchant's rate. They go to a member, picked by id or phone number, or
    wait behind a QR code. Only WeChat Pay with a WeChat official account awards points by itself.
  tags: [Spending rewards]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/spending-loyalty-point
  x-retry: never
  x-recovery: Call `loyaltyMembers.listHistory` and look for the points before you give them again.
  x-evidence: published
  x-quirk: >-
    The curl samples for spending rewards post to `/v3/loyalty/reward`, but the heading gives
    `/v3/loyalty/spending-reward`.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/SpendingRewardCreateParams.yaml
        examples:
          default:
            value:
              type: ID
              amount: 4200
              currencyType: MYR
              memberId: "1768003200123456789"
          phoneNumber:
            value:
              type: PHONENUMBER
              amount: 4200
              currencyType: MYR
              countryCode: "60"
              phoneNumber: "100000456"
          qrCode:
            value:
              type: QRCODE
              amount: 4200
              currencyType: MYR
  responses:
    "200":
      description: The points were given, or wait behind a QR code.
      content:
        application/json:
          schema:
            $ref: ../loyalty-points/schemas/LoyaltyPointGiveResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
            phoneNumber:
              value:
                code: SUCCESS
            qrCode:
              value:
                code: SUCCESS
                item:
                  id: 0c4f7e1a6b3d48259e8a5d2c7f10b963
                  qrCodeUrl: https://loyalty.example/qr/4100000000000000021/loyalty/0c4f7e1a6b3d48259e8a5d2c7f10b963
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND`, `LOYALTY_SPENDING_NOT_ALLOWED` or `SPENDING_NOT_FOUND`.

post:
  operationId: loyaltyPoints.give
  summary: Give points
  description: >-
    Adds points to a member, picked by id or phone number, or makes a QR code that a member scans to get them.
  tags: [Loyalty points]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/give-loyalty-point
  x-retry: never
  x-recovery: Call `loyaltyMembers.listHistory` and look for the points before you give them again.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/LoyaltyPointGiveParams.yaml
        examples:
          default:
            value:
              type: ID
              point: 50
              memberId: "1768003200123456789"
          phoneNumber:
            value:
              type: PHONENUMBER
              point: 50
              countryCode: "60"
              phoneNumber: "100000456"
          qrCode:
            value:
              type: QRCODE
              point: 50
  responses:
    "200":
      description: The points were given, or wait behind a QR code.
      content:
        application/json:
          schema:
            $ref: ./schemas/LoyaltyPointGiveResponse.yaml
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
                  qrCodeUrl: https://loyalty.example/qr/4100000000000000021/loyalty/5b1e0c7a94d2463f8a6e21c9d07f3b48
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND`, `LOYALTY_QUANTITY_MAX` or `LOYALTY_NOT_SUBSCRIBED`.
delete:
  operationId: loyaltyPoints.deduct
  summary: Deduct points
  description: Takes points from a member. Although it is a DELETE, it has a body, and each call deducts again.
  tags: [Loyalty points]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/loyalty/loyalty-point/deduct-loyalty-point
  x-retry: never
  x-recovery: Call `loyaltyMembers.listHistory` and look for the deduction before you send it again.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/LoyaltyPointDeductParams.yaml
        examples:
          default:
            value:
              point: 20
              memberId: "1768003200123456789"
  responses:
    "200":
      description: The points were taken.
      content:
        application/json:
          schema:
            $ref: ../common/schemas/SuccessResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `MEMBER_NOT_FOUND` or `LOYALTY_INSUFFICIENT`.

description: A QR code when one was asked for, and otherwise a bare success.
anyOf:
  - $ref: ./LoyaltyPointQrCodeResponse.yaml
  - $ref: ../../common/schemas/SuccessResponse.yaml

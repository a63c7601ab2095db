description: Points to give, and who gets them.
oneOf:
  - $ref: ./LoyaltyPointGiveByIdParams.yaml
  - $ref: ./LoyaltyPointGiveByPhoneParams.yaml
  - $ref: ./LoyaltyPointGiveByQrCodeParams.yaml

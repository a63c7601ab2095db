description: A purchase to reward, and who gets the points.
oneOf:
  - $ref: ./SpendingRewardCreateByIdParams.yaml
  - $ref: ./SpendingRewardCreateByPhoneParams.yaml
  - $ref: ./SpendingRewardCreateByQrCodeParams.yaml

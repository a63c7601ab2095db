type: object
description: One line to give back, whole or in part.
additionalProperties: false
required: [extLineItemNumber, offerId, quantity]
properties:
  extLineItemNumber:
    $ref: ./LineNumberInput.yaml
    description: The line's number in the order being returned.
  offerId:
    type: string
    description: The line's part number in the order being returned.
  quantity:
    $ref: ./QuantityInput.yaml
    description: How many units to give back, up to the line's `remainingQuantity`.
  currencyCode:
    $ref: ../../common/schemas/CurrencyInput.yaml
  deploymentId:
    type: string
    description: The deployment that the line was bought for.
  discountCode:
    $ref: ./DiscountCodeInput.yaml
  subscriptionId:
    type: string
    description: The line's subscription, as Adobe gave it. It can be left out.
    x-quirk: >-
      A line's `subscriptionId` and `status` are documented as read-only, but a production client sends them back in
      its returns.
  status:
    type: string
    description: The line's status, as Adobe gave it. It can be left out.

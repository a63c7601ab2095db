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
      A line's `subscriptionId`, `status` and the like are documented as read-only, but a production client sends whole
      lines back in its returns.
  status:
    type: string
    description: The line's status, as Adobe gave it. It can be left out.
  remainingQuantity:
    type: [integer, "null"]
    description: How many units could still be returned, as Adobe gave it. It can be left out.
    minimum: 0
  flexDiscountCodes:
    description: The line's list of discount codes, as Adobe gave it. It can be left out.
    x-free-form: It is a copy of a reply.
  flexDiscounts:
    description: The line's list of discounts, as Adobe gave it. It can be left out.
    x-free-form: It is a copy of a reply.
  promotions:
    description: The line's list of promotions, as Adobe gave it. It can be left out.
    x-free-form: It is a copy of a reply.
  proratedDays:
    description: The number of days that the line was charged for, as Adobe gave it. It can be left out.
    x-free-form: It is a copy of a reply.
  pricing:
    description: The line's pricing, as Adobe gave it. It can be left out.
    x-free-form: It is a copy of a reply.

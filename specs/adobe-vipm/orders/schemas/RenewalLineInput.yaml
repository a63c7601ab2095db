type: object
description: One offer to renew.
additionalProperties: false
required: [extLineItemNumber, offerId, quantity]
properties:
  extLineItemNumber:
    $ref: ./LineNumberInput.yaml
  offerId:
    type: string
    description: The offer's part number.
  quantity:
    $ref: ./QuantityInput.yaml
    description: How many units to renew. A late renewal cannot exceed the last term's quantity.
  subscriptionId:
    type: string
    description: The subscription to renew. Leave it out only to add a new product in an early renewal.
    x-quirk: >-
      The order page demands `subscriptionId` on each renewal line, but the renewal guide lets an early renewal add a
      product without one.
  currencyCode:
    $ref: ../../common/schemas/CurrencyInput.yaml
  deploymentId:
    type: string
    description: The deployment that gets the licences, for a renewal outside the customer's country.
  discountCode:
    $ref: ./DiscountCodeInput.yaml
  flexDiscountCodes:
    $ref: ./FlexDiscountCodesInput.yaml

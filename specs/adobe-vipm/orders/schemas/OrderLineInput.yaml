type: object
description: One offer to buy.
additionalProperties: false
required: [extLineItemNumber, offerId, quantity]
properties:
  extLineItemNumber:
    $ref: ./LineNumberInput.yaml
  offerId:
    type: string
    description: The offer's part number. A preview takes any discount level, and answers with the one that is due.
  quantity:
    $ref: ./QuantityInput.yaml
  currencyCode:
    $ref: ../../common/schemas/CurrencyInput.yaml
  deploymentId:
    type: string
    description: The deployment that gets the licences, for a purchase outside the customer's country.
  discountCode:
    $ref: ./DiscountCodeInput.yaml
  flexDiscountCodes:
    $ref: ./FlexDiscountCodesInput.yaml

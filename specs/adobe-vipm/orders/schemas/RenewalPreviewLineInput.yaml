type: object
description: One offer to try a renewal of. Unlike a line of the renewal itself, it needs no quantity.
additionalProperties: false
required: [extLineItemNumber, offerId]
properties:
  extLineItemNumber:
    $ref: ./LineNumberInput.yaml
  offerId:
    type: string
    description: The offer's part number.
  quantity:
    $ref: ./QuantityInput.yaml
  subscriptionId:
    type: string
    description: The subscription to renew. Leave it out only to add a new product in an early renewal.
  currencyCode:
    $ref: ../../common/schemas/CurrencyInput.yaml
  deploymentId:
    type: string
    description: The deployment that gets the licences, for a renewal outside the customer's country.
  discountCode:
    $ref: ./DiscountCodeInput.yaml
  flexDiscountCodes:
    $ref: ./FlexDiscountCodesInput.yaml

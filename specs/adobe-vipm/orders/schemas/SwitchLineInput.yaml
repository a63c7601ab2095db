type: object
description: The offer that licences move to.
additionalProperties: false
required: [extLineItemNumber, offerId, quantity]
properties:
  extLineItemNumber:
    $ref: ./LineNumberInput.yaml
    description: The line's number. Adobe asks for 1.
    x-quirk: The tables for switches type line numbers and quantities as strings, but all examples send integers.
  offerId:
    type: string
    description: The part number of the product to move to.
  quantity:
    $ref: ./QuantityInput.yaml
    description: How many licences move. It must equal the cancelled quantity.
  subscriptionId:
    type: string
    description: The subscription to add them to, if the customer has the product already.
  currencyCode:
    $ref: ../../common/schemas/CurrencyInput.yaml
  deploymentId:
    type: string
    description: The deployment that holds the licences. A switch cannot move them to another.
  discountCode:
    $ref: ./DiscountCodeInput.yaml
  flexDiscountCodes:
    $ref: ./FlexDiscountCodesInput.yaml

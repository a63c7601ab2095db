type: object
description: The subscription that licences move from.
additionalProperties: false
required: [extLineItemNumber, referenceLineItemNumber, subscriptionId, quantity]
properties:
  extLineItemNumber:
    $ref: ./LineNumberInput.yaml
    description: The cancelled line's number. Adobe asks for 1.
  referenceLineItemNumber:
    $ref: ./LineNumberInput.yaml
    description: The `extLineItemNumber` of the line that the licences move to.
  subscriptionId:
    type: string
    description: The subscription, which must be active.
  quantity:
    $ref: ./QuantityInput.yaml
    description: How many licences move, up to the subscription's `currentQuantity`.
  discountCode:
    $ref: ./DiscountCodeInput.yaml

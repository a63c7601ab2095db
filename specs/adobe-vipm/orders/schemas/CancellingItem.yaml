type: object
description: The licences that a switch, or its undoing, takes from a subscription.
required: [subscriptionId, quantity]
x-api:
  required: [referenceLineItemNumber, offerId]
x-null-if-unset: [discountCode, proratedDays, pricing]
properties:
  extLineItemNumber:
    type: integer
    description: Your number for the cancelled line. A preview can lack it.
  referenceLineItemNumber:
    type: integer
    description: The number of the line that the licences move to.
  subscriptionId:
    type: string
    description: The subscription that loses the licences.
  offerId:
    type: string
    description: The part number of its product.
  quantity:
    type: integer
    description: How many licences it loses.
  status:
    $ref: ./OrderStatus.yaml
    x-quirk: >-
      The table for switches types a cancelled line's `status` and `currencyCode` as integers, but the example has
      strings.
  currencyCode:
    type: string
    description: The line's currency, as an ISO 4217 code.
  discountCode:
    type: string
    description: The high-volume discount that applied to the licences.
  proratedDays:
    type: integer
    description: How many days are credited. Present only with `fetch-price`.
  pricing:
    $ref: ./LineItemPricing.yaml

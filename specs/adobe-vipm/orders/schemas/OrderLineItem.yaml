type: object
description: One offer in an order.
required: [extLineItemNumber, offerId, quantity]
x-api:
  required: [subscriptionId]
x-null-if-unset: [deploymentId, discountCode, flexDiscountCodes, flexDiscounts, promotions, proratedDays, pricing]
properties:
  extLineItemNumber:
    type: integer
    description: Your number for the line, unique within the order.
  offerId:
    type: string
    description: The offer's part number. In a preview it is at the discount level that is due, whichever was sent.
  quantity:
    type: integer
    description: How many units were ordered.
  remainingQuantity:
    type: integer
    description: How many units of a purchase or a renewal are left to return, after earlier returns and switches.
  subscriptionId:
    type: string
    description: The subscription that the line feeds. It can be empty until the line completes.
  status:
    $ref: ./OrderStatus.yaml
    description: >-
      Where the line stands. In a renewal preview, 1000 means that it will renew, and 1004 that its product has
      expired.
  currencyCode:
    type: string
    description: The line's currency, as an ISO 4217 code.
  deploymentId:
    type: string
    description: The deployment that gets the licences, for a customer who buys in several countries.
  discountCode:
    type: string
    description: The high-volume discount that applies, for a customer who came from VIP with one.
  flexDiscountCodes:
    type: array
    description: The flexible discount codes that were sent for the line.
    items:
      type: string
  flexDiscounts:
    type: array
    description: The flexible discounts that were tried on the line.
    items:
      $ref: ./AppliedDiscount.yaml
  promotions:
    type: array
    description: The promotions that were tried on the line.
    items:
      $ref: ./AppliedDiscount.yaml
    x-quirk: >-
      The page on reading orders lists a line's discounts as `promotions`, while all other pages call them
      `flexDiscounts`.
  proratedDays:
    type: integer
    description: How many days the line is invoiced for. Present only with `fetch-price`.
  pricing:
    $ref: ./LineItemPricing.yaml

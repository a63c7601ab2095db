type: object
description: One offer in an order.
required: [extLineItemNumber, offerId, quantity]
properties:
  extLineItemNumber:
    type: integer
    description: Your number for the line, unique within the order.
  offerId:
    type: string
    description: The offer's part number.
  quantity:
    type: integer
    description: How many units were ordered.
  subscriptionId:
    type: string
    description: The subscription that the line feeds. Empty until the line completes.
  status:
    $ref: ./OrderStatus.yaml
  currencyCode:
    type: string
    description: The line's currency, as an ISO 4217 code.
  deploymentId:
    type: string
    description: The deployment that gets the licences, for a customer who buys in several countries.
  promotions:
    type: array
    description: The promotions that were tried on the line.
    items:
      $ref: ./AppliedDiscount.yaml
  proratedDays:
    type: integer
    description: How many days the line is invoiced for. Present only with `fetch-price`.
  pricing:
    $ref: ./LineItemPricing.yaml

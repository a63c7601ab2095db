type: object
description: One subscription in a transfer.
required: [offerId, quantity]
x-api:
  required: [lineItemNumber, subscriptionId]
x-null-if-unset: [renewalDate, deploymentId]
properties:
  lineItemNumber:
    type: integer
    description: Adobe's number for the line.
  offerId:
    type: string
    description: The offer's part number.
  quantity:
    type: integer
    description: How many units move.
  subscriptionId:
    type: string
    description: The subscription in the marketplace. Empty while a transfer from VIP is pending.
  renewalDate:
    type: string
    description: When the subscription renews, as a date or as a timestamp with an offset.
    x-quirk: >-
      A transferred line's `renewalDate` is a plain date in some replies and a timestamp with an offset in others.
  currencyCode:
    type: string
    description: The currency that it is invoiced in, as an ISO 4217 code.
  deploymentId:
    type: string
    description: The deployment that holds it. Absent or empty in the customer's own country.

type: object
description: One VIP subscription, as it would be in the marketplace.
required: [offerId, quantity]
x-null-if-unset: [deploymentId]
properties:
  offerId:
    type: string
    description: The marketplace's part number for the product.
  quantity:
    type: integer
    description: How many units the customer has.
  currencyCode:
    type: string
    description: The currency, as an ISO 4217 code.
  renewalDate:
    type: string
    description: The day it renews, as `YYYY-MM-DD`. One in the past was not renewed, and arrives inactive.
  deploymentId:
    type: string
    description: The deployment that holds it, for a customer who buys in several countries.

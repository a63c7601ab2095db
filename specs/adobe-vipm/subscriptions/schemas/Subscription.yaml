type: object
description: All of a customer's units of one product, in its own country or in one deployment.
required: [subscriptionId, status, currentQuantity, autoRenewal]
x-api:
  required: [offerId, renewalDate, creationDate, links]
  forms:
    # A production client notes that the real reply to an update lacks it.
    UpdatedSubscription:
      optional: [offerId]
x-null-if-unset: [allowedActions, deploymentId]
properties:
  subscriptionId:
    type: string
    description: Adobe's id for the subscription.
  offerId:
    type: string
    description: >-
      The product's part number at the first discount level, whichever level the customer pays. The reply to an update
      can lack it.
    x-quirk: >-
      The examples of a subscription update return `offerId` and `usedQuantity`, but a production client notes that
      the real reply lacks both.
  status:
    $ref: ./SubscriptionStatus.yaml
  currentQuantity:
    type: integer
    description: How many units the customer has. It lags behind an open order, and is 0 for a scheduled subscription.
  usedQuantity:
    type: integer
    description: How many licences are assigned, or consumables spent. It can exceed `currentQuantity`.
  renewedQuantity:
    type: integer
    description: How many units were renewed early for the next term.
  autoRenewal:
    $ref: ./AutoRenewal.yaml
  renewalDate:
    type: string
    description: >-
      The day it renews or ends, as `YYYY-MM-DD`. This is the customer's anniversary, except for Stock credit packs,
      which run a year from their order. An early renewal does not move it.
  allowedActions:
    type: array
    description: What the partner can do with it now.
    items:
      type: string
      x-known-values:
        MANUAL_RENEWAL: A `RENEWAL` order can name it. One-time offers get this too, though their renewal is refused.
  currencyCode:
    type: string
    description: The currency that it is invoiced in, as an ISO 4217 code.
  deploymentId:
    type: string
    description: The deployment that holds it. Absent or empty in the customer's own country.
  deployToId:
    type: string
    description: Empty wherever Adobe shows it. Read `deploymentId`.
    x-quirk: >-
      The examples for high-growth offers give a subscription an empty `deployToId`, which no table or real
      subscription has.
  creationDate:
    type: string
    description: When it was made, as a UTC timestamp.
  links:
    $ref: ../../common/schemas/Links.yaml

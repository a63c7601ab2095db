type: object
description: An order, or a preview of one.
required: [orderId, customerId, orderType, status, lineItems]
x-api:
  required: [externalReferenceId, referenceOrderId, creationDate]
x-null-if-unset: [source, currencyCode, cancellingItems, pricingSummary, eligibleOffers, recommendations]
properties:
  orderId:
    type: string
    description: Adobe's id for the order. Empty in a preview.
  customerId:
    type: string
    description: The customer that the order is for.
  externalReferenceId:
    type: string
    description: >-
      Your own reference, which need not be unique. It can be empty, or longer than the documented 35 characters.
    x-quirk: An order's `externalReferenceId` is documented as 35 characters at most, but a real order holds 39.
  referenceOrderId:
    type: string
    description: The order that this one returns, reverts or renews. Otherwise empty.
  referencedOrderId:
    type: string
    description: A second spelling of `referenceOrderId` that Adobe's examples show. Read `referenceOrderId`.
    x-quirk: Two examples hold `referencedOrderId` beside `referenceOrderId`; no table or real order has it.
  orderType:
    type: string
    description: What the order does.
    x-known-values:
      NEW: Buys licences or consumables.
      RETURN: Gives back all or part of an earlier order.
      TRANSFER: Brings subscriptions over from another programme.
      RENEWAL: Renews subscriptions for the next term.
      SWITCH: Moves licences to another product during the term.
      REVERT_SWITCH: Undoes a switch.
      PREVIEW: Tries a new order without placing it.
      PREVIEW_RENEWAL: Tries a renewal without placing it.
      PREVIEW_SWITCH: Tries a switch without placing it.
      PREVIEW_REVERT_SWITCH: Tries the undoing of a switch without placing it.
  status:
    $ref: ./OrderStatus.yaml
  source:
    type: string
    description: Who placed the order. Real orders often lack this field.
    x-quirk: The examples give each order a `source`, but real orders come without one.
    x-known-values:
      API: A partner, through this API.
      System: Adobe itself, as with an automatic renewal.
  currencyCode:
    type: string
    description: The order's currency, as an ISO 4217 code. An order for a deployment may have it on its lines alone.
  creationDate:
    type: string
    description: When the order was placed, as a UTC timestamp.
  lastModifiedDate:
    type: string
    description: When the order last changed.
    x-quirk: Adobe's own sample app allows for an order's `lastModifiedDate`, which no page documents.
  lineItems:
    type: array
    description: What was ordered.
    items:
      $ref: ./OrderLineItem.yaml
  cancellingItems:
    type: array
    description: What a switch, or its undoing, takes away.
    items:
      $ref: ./CancellingItem.yaml
  pricingSummary:
    type: array
    description: The order's totals. Present only with `fetch-price`.
    items:
      $ref: ./PricingSummary.yaml
  eligibleOffers:
    type: array
    description: The high-growth offers open to a customer with Acrobat. Present only in a renewal preview.
    items:
      $ref: ./EligibleOffer.yaml
  recommendations:
    $ref: ../../recommendations/schemas/Recommendations.yaml
    description: What else the customer might buy. Present only with `fetch-recommendations`.
  links:
    $ref: ../../common/schemas/Links.yaml
    x-api: { form: OrderLinks }

type: object
description: The customer and the moment to recommend for.
additionalProperties: false
required: [customerId]
properties:
  customerId:
    type: string
    description: Adobe's id for the customer.
  recommendationContext:
    type: string
    description: >-
      What to go by: all that Adobe knows of the customer (`GENERIC`), a cart (`ORDER_PREVIEW`), or the coming renewal
      (`RENEWAL_ORDER_PREVIEW`).
    x-quirk: The sample request offers `ORDERS_VIEW` as a `recommendationContext`, which the table does not list.
    enum: [GENERIC, ORDER_PREVIEW, RENEWAL_ORDER_PREVIEW, ORDERS_VIEW]
    default: GENERIC
  offers:
    type: array
    description: What is in the cart.
    items:
      type: object
      additionalProperties: false
      properties:
        offerId:
          type: string
          description: The offer's part number.
        quantity:
          type: integer
          description: How many units.
  country:
    $ref: ../../common/schemas/CountryInput.yaml
    description: The country to recommend offers for. The default is the customer's.
  language:
    type: string
    description: >-
      The language edition to recommend: `EN` for western Europe, and `MULT` elsewhere.
    enum: [MULT, EN]
  includePropensity:
    type: array
    description: The forecasts to add to the reply.
    items:
      type: string
      enum: [churn, seatExpansion]

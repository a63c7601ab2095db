type: object
description: One effect of a flexible discount on a unit's price.
required: [type]
properties:
  type:
    type: string
    description: How to read the values.
    x-known-values:
      PERCENTAGE_DISCOUNT: The price falls by this many per cent.
      FIXED_DISCOUNT: The price falls by this amount.
      FIXED_PRICE: The price becomes this amount.
  discountValues:
    type: array
    description: The percentage, or the amount for each country and currency.
    items:
      type: object
      required: [value]
      x-null-if-unset: [country, currency]
      properties:
        value:
          type: number
          description: A percentage, or an amount in major units with decimals.
          x-quirk: The tables type a flexible discount's `value` as an integer, but it has decimals.
        country:
          type: string
          description: The country of an amount, as an ISO 3166-1 code.
        currency:
          type: string
          description: The currency of an amount, as an ISO 4217 code.

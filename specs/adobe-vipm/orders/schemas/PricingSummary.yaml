type: object
description: An order's total in one currency.
properties:
  totalLineItemPartnerPrice:
    type: number
    description: The sum of the lines' prices before tax, in major units with decimals.
  currencyCode:
    type: string
    description: The currency, as an ISO 4217 code.

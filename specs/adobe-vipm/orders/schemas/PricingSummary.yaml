type: object
description: An order's total in one currency.
x-api:
  required: [currencyCode]
properties:
  totalLineItemPartnerPrice:
    type: number
    description: >-
      The sum of the lines' prices before tax, in major units with decimals. For a switch, it is net of the credit for
      the cancelled line.
  totalLineItemPrice:
    type: number
    description: Another name for `totalLineItemPartnerPrice`.
    x-quirk: >-
      The resource page and the examples of switches have `totalLineItemPrice` where Adobe's own sample app reads
      `totalLineItemPartnerPrice`.
  currencyCode:
    type: string
    description: The currency, as an ISO 4217 code.

summary: Try a purchase with a flexible discount
value:
  orderType: PREVIEW
  currencyCode: USD
  lineItems:
    - extLineItemNumber: 1
      offerId: 65301111CA01A12
      quantity: 12
      flexDiscountCodes: [WINTER_TEAMS_10]

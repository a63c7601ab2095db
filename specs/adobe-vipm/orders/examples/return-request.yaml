summary: Give back two of five licences
value:
  orderType: RETURN
  referenceOrderId: "9207731056"
  externalReferenceId: CN-2026-0120
  currencyCode: USD
  lineItems:
    - extLineItemNumber: 1
      offerId: 65301111CA01A12
      quantity: 2

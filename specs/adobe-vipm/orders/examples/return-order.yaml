summary: A return that is still open
value:
  orderId: "550290413"
  customerId: "1004400271"
  externalReferenceId: CN-2026-0120
  referenceOrderId: "9207731056"
  orderType: RETURN
  status: "1002"
  currencyCode: USD
  creationDate: "2026-01-20T14:05:00Z"
  lineItems:
    - extLineItemNumber: 1
      offerId: 65301111CA01A12
      quantity: 2
      subscriptionId: ""
      status: "1002"

summary: A purchase that is still open
value:
  orderId: "9207731056"
  customerId: "1004400271"
  externalReferenceId: PO-2026-0114
  referenceOrderId: ""
  orderType: NEW
  status: "1002"
  source: API
  currencyCode: USD
  creationDate: "2026-01-14T09:30:00Z"
  lineItems:
    - extLineItemNumber: 1
      offerId: 65301111CA01A12
      quantity: 5
      subscriptionId: ""
      status: "1002"
      currencyCode: USD
  links:
    self:
      uri: /v3/customers/1004400271/orders/9207731056
      method: GET
      headers: []

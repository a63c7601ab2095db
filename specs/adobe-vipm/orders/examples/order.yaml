summary: A complete order, with prices
value:
  orderId: "9207731056"
  customerId: "1004400271"
  externalReferenceId: PO-2026-0114
  referenceOrderId: ""
  orderType: NEW
  status: "1000"
  source: API
  currencyCode: USD
  creationDate: "2026-01-14T09:30:00Z"
  lineItems:
    - extLineItemNumber: 1
      offerId: 65301111CA01A12
      quantity: 5
      remainingQuantity: 5
      subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
      status: "1000"
      currencyCode: USD
      proratedDays: 73
      pricing:
        partnerPrice: 240.5
        discountedPartnerPrice: 240.5
        netPartnerPrice: 48.1
        lineItemPartnerPrice: 240.5
  pricingSummary:
    - totalLineItemPartnerPrice: 240.5
      currencyCode: USD
  links:
    self:
      uri: /v3/customers/1004400271/orders/9207731056
      method: GET
      headers: []

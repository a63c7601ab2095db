summary: The only page of a short history
value:
  totalCount: 1
  count: 1
  offset: 0
  limit: 25
  items:
    - orderId: "9207731056"
      customerId: "1004400271"
      externalReferenceId: PO-2026-0114
      referenceOrderId: ""
      orderType: NEW
      status: "1000"
      currencyCode: USD
      creationDate: "2026-01-14T09:30:00Z"
      lineItems:
        - extLineItemNumber: 1
          offerId: 65301111CA01A12
          quantity: 5
          subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
          status: "1000"
  links:
    self:
      uri: /v3/customers/1004400271/orders?offset=0&limit=25
      method: GET
      headers: []

summary: A complete change of reseller
value:
  transferId: "110068204"
  status: "1000"
  customerId: "1004400271"
  resellerId: "1000730518"
  totalCount: 1
  lineItems:
    - lineItemNumber: 1
      offerId: 65301111CA01A12
      quantity: 5
      subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
      renewalDate: "2026-03-28"
      currencyCode: USD
  discounts:
    - offerType: LICENSE
      level: "01"
  creationDate: "2026-02-24T09:10:00Z"

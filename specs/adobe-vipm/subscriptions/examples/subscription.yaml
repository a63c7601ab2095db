summary: An active subscription that will grow at renewal
value:
  subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
  offerId: 65301111CA01A12
  status: "1000"
  currentQuantity: 5
  usedQuantity: 4
  autoRenewal:
    enabled: true
    renewalQuantity: 8
  renewalDate: "2026-03-28"
  currencyCode: USD
  creationDate: "2026-01-14T09:31:00Z"
  links:
    self:
      uri: /v3/customers/1004400271/subscriptions/4be07c19d2a84f0b8e6a5531c90d77NA
      method: GET
      headers: []

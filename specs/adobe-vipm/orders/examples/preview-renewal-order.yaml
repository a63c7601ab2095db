summary: The coming renewal, and a high-growth offer
value:
  orderId: ""
  customerId: "1004400271"
  referenceOrderId: ""
  orderType: PREVIEW_RENEWAL
  status: ""
  currencyCode: USD
  creationDate: "2026-03-10T10:55:00Z"
  lineItems:
    - extLineItemNumber: 1
      offerId: 65301111CA01A12
      quantity: 5
      subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
      status: "1000"
  eligibleOffers:
    - offerId: 65301111CA14X12
      renewalCode: MOQ_100
      eligibilityCriteria:
        minQuantity: 100
        additionalCriteria: [THREE_YEAR_COMMIT]
  externalReferenceId: ""

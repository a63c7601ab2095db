summary: A preview at the next discount level, with prices
value:
  orderId: ""
  customerId: "1004400271"
  referenceOrderId: ""
  orderType: PREVIEW
  status: ""
  currencyCode: USD
  creationDate: "2026-01-14T09:25:00Z"
  lineItems:
    - extLineItemNumber: 1
      offerId: 65301111CA02A12
      quantity: 12
      subscriptionId: ""
      status: ""
      currencyCode: USD
      flexDiscounts:
        - id: 3f6c1a90-52de-4b17-8c44-e07b9d2a61f5
          code: WINTER_TEAMS_10
          result: SUCCESS
      proratedDays: 73
      pricing:
        partnerPrice: 230
        discountedPartnerPrice: 207
        netPartnerPrice: 41.4
        lineItemPartnerPrice: 496.8
  pricingSummary:
    - totalLineItemPartnerPrice: 496.8
      currencyCode: USD
  externalReferenceId: ""

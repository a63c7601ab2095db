summary: A preview of an undoing
value:
  orderId: ""
  customerId: "1004400271"
  referenceOrderId: "9207755810"
  orderType: PREVIEW_REVERT_SWITCH
  status: ""
  currencyCode: USD
  creationDate: "2026-02-09T08:40:00Z"
  lineItems:
    - extLineItemNumber: 1
      offerId: 65301111CA01A12
      quantity: 3
      subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
  cancellingItems:
    - referenceLineItemNumber: 1
      offerId: 65302222CA01A12
      subscriptionId: 91d5e3a7c06b42f8a1b47e20d8c3f6NA
      quantity: 3
  externalReferenceId: ""

summary: A preview of a switch
value:
  orderId: ""
  customerId: "1004400271"
  referenceOrderId: ""
  orderType: PREVIEW_SWITCH
  status: ""
  currencyCode: USD
  creationDate: "2026-02-03T16:15:00Z"
  lineItems:
    - extLineItemNumber: 1
      offerId: 65302222CA01A12
      quantity: 3
      subscriptionId: ""
  cancellingItems:
    - referenceLineItemNumber: 1
      offerId: 65301111CA01A12
      subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
      quantity: 3
  externalReferenceId: ""

summary: A switch that is still open
value:
  orderId: "9207755810"
  customerId: "1004400271"
  externalReferenceId: PO-2026-0203
  referenceOrderId: ""
  orderType: SWITCH
  status: "1002"
  currencyCode: USD
  creationDate: "2026-02-03T16:20:00Z"
  lineItems:
    - extLineItemNumber: 1
      offerId: 65302222CA01A12
      quantity: 3
      subscriptionId: ""
  cancellingItems:
    - extLineItemNumber: 1
      referenceLineItemNumber: 1
      offerId: 65301111CA01A12
      subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
      quantity: 3

summary: An undoing that is still open
value:
  orderId: "9207761194"
  customerId: "1004400271"
  referenceOrderId: "9207755810"
  orderType: REVERT_SWITCH
  status: "1002"
  currencyCode: USD
  creationDate: "2026-02-09T08:45:00Z"
  lineItems:
    - extLineItemNumber: 1
      offerId: 65301111CA01A12
      quantity: 3
      subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
  cancellingItems:
    - extLineItemNumber: 1
      referenceLineItemNumber: 1
      offerId: 65302222CA01A12
      subscriptionId: 91d5e3a7c06b42f8a1b47e20d8c3f6NA
      quantity: 3
  externalReferenceId: ""

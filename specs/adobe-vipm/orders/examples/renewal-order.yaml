summary: A renewal that is still open
value:
  orderId: "9207790342"
  customerId: "1004400271"
  externalReferenceId: PO-2026-0310
  referenceOrderId: ""
  orderType: RENEWAL
  status: "1002"
  currencyCode: USD
  creationDate: "2026-03-10T11:00:00Z"
  lineItems:
    - extLineItemNumber: 1
      offerId: 65301111CA01A12
      quantity: 5
      subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
      status: "1002"

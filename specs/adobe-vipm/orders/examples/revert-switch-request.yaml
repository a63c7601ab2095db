summary: Undo an upgrade
value:
  orderType: REVERT_SWITCH
  referenceOrderId: "9207755810"
  currencyCode: USD
  lineItems:
    - extLineItemNumber: 1
      offerId: 65301111CA01A12
      quantity: 3
  cancellingItems:
    - extLineItemNumber: 1
      referenceLineItemNumber: 1
      subscriptionId: 91d5e3a7c06b42f8a1b47e20d8c3f6NA
      quantity: 3

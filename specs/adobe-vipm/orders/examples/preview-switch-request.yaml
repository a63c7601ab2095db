summary: Try an upgrade of three licences
value:
  orderType: PREVIEW_SWITCH
  currencyCode: USD
  lineItems:
    - extLineItemNumber: 1
      offerId: 65302222CA01A12
      quantity: 3
  cancellingItems:
    - extLineItemNumber: 1
      referenceLineItemNumber: 1
      subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
      quantity: 3

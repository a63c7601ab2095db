summary: Renew a subscription early
value:
  orderType: RENEWAL
  externalReferenceId: PO-2026-0310
  currencyCode: USD
  lineItems:
    - extLineItemNumber: 1
      offerId: 65301111CA01A12
      subscriptionId: 4be07c19d2a84f0b8e6a5531c90d77NA
      quantity: 5

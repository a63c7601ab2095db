summary: Buy five licences
value:
  orderType: NEW
  externalReferenceId: PO-2026-0114
  lineItems:
    - extLineItemNumber: 1
      offerId: 65301111CA01A12
      quantity: 5
      currencyCode: USD

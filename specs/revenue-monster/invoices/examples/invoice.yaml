summary: An invoice that waits to be paid
value:
  code: SUCCESS
  item:
    id: "1790000000000000057"
    referenceId: KC-INV-0192
    storeId: "1600000000000000034"
    invoiceStatus: PENDING
    invoiceUrl: https://sb-pg.revenuemonster.my/v1/invoice?invoiceId=1790000000000000057
    currency: MYR
    amount: 18000
    description: Coffee for 20 guests
    payerEmail: aina@example.com
    emailSubject: Your Kopi Corner invoice
    expiryAt: "2026-01-19T02:30:00Z"
    createdDateTime: "2026-01-05T02:30:00Z"
    updatedDateTime: "2026-01-05T02:30:00Z"

summary: An invoice for RM 180
value:
  storeId: "1600000000000000034"
  referenceId: KC-INV-0192
  currency: MYR
  amount: 18000
  description: Coffee for 20 guests
  expiryDateTime: "2026-01-19T02:30:00Z"
  payerName: Aina Rahman
  payerEmail: aina@example.com
  emailSubject: Your Kopi Corner invoice

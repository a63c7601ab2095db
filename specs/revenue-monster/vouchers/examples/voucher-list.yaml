summary: The only page, with one voucher
value:
  code: SUCCESS
  items:
    - code: Kp7Qm2Xw9R
      label: RM 5 off beans
      voucherBatchKey: YmF0Y2gtYmVhbnMtMjAyNg
      type: CASH
      amount: 500
      minimumSpendAmount: 3000
      origin: SYSTEM
      status: REDEEMED
      redeemedAt: "2026-03-02T02:10:00Z"
      createdAt: "2026-03-01T01:00:00Z"
      updatedAt: "2026-03-02T02:10:00Z"
  meta:
    count: 1

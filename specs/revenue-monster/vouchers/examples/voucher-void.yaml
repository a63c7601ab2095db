summary: A cash voucher that has been spent
value:
  code: SUCCESS
  item:
    key: dm91Y2hlci1LcDdRbTJYdzlS
    code: Kp7Qm2Xw9R
    label: RM 5 off beans
    voucherBatchKey: YmF0Y2gtYmVhbnMtMjAyNg
    type: CASH
    amount: 500
    minimumSpendAmount: 3000
    origin: SYSTEM
    status: VOID
    expiry:
      type: DYNAMIC
      day: 30
      expiredAt: "2026-04-01T02:10:00Z"
    redeemedAt: "2026-03-02T02:10:00Z"
    usedAt: "2026-03-09T05:30:00Z"
    discountRate: 0
    imageUrl: ""
    qrUrl: https://vouchers.example/Kp7Qm2Xw9R
    isShipping: false
    isDeviceRedeem: false
    assignedAt: "2026-03-02T02:10:00Z"
    createdAt: "2026-03-01T01:00:00Z"
    updatedAt: "2026-03-09T05:30:00Z"

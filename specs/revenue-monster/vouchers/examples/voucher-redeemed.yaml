summary: A cash voucher that a member can spend
value:
  code: SUCCESS
  item:
    key: dm91Y2hlci1LcDdRbTJYdzlS
    code: Kp7Qm2Xw9R
    label: RM 5 off beans
    voucherBatchKey: YmF0Y2gtYmVhbnMtMjAyNg
    type: CASH
    amount: 500
    discountRate: 0
    minimumSpendAmount: 3000
    origin: SYSTEM
    status: REDEEMED
    memberProfile: null
    isShipping: false
    address: null
    expiry:
      type: DYNAMIC
      day: 30
      expiredAt: "2026-04-01T02:10:00Z"
    isDeviceRedeem: false
    redeemedAt: "2026-03-02T02:10:00Z"
    usedAt: "0001-01-01T00:00:00Z"
    imageUrl: ""
    qrUrl: https://vouchers.example/Kp7Qm2Xw9R
    assignedAt: "2026-03-02T02:10:00Z"
    createdAt: "2026-03-01T01:00:00Z"
    updatedAt: "2026-03-02T02:10:00Z"

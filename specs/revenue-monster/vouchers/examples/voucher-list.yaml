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
      key: dm91Y2hlci1LcDdRbTJYdzlS
      discountRate: 0
      imageUrl: ""
      qrUrl: https://vouchers.example/Kp7Qm2Xw9R
      isShipping: false
      expiry:
        type: DYNAMIC
        day: 30
        expiredAt: "2026-04-01T02:10:00Z"
      isDeviceRedeem: false
      assignedAt: "2026-03-02T02:10:00Z"
      usedAt: null
      createdAt: "2026-03-01T01:00:00Z"
      updatedAt: "2026-03-02T02:10:00Z"
  meta:
    count: 1

summary: The only page, with one charge
value:
  code: SUCCESS
  items:
    - id: "1769904000123456789"
      merchantId: "4100000000000000021"
      storeId: "1600000000000000034"
      recurringCustomerId: "1767225600123456789"
      transactionId: "260201000002600400000017"
      status: SUCCESS
      amount: 4900
      currency: MYR
      createdAt: "2026-02-01T00:00:02Z"
      updatedAt: "2026-02-01T00:00:31Z"
  meta: {}

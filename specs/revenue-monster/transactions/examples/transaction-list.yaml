summary: The only page, with one payment
value:
  code: SUCCESS
  items:
    - transactionId: "260302062210010400000077"
      referenceId: "20260302550000000001188"
      order:
        id: "260302062210010400000077"
        title: Counter sales
        detail: Drinks and pastries
        amount: 1500
      currencyType: MYR
      balanceAmount: 1500
      platform: OPEN_API
      method: BOOST
      region: MALAYSIA
      type: QR_PAY
      status: SUCCESS
      transactionAt: "2026-03-02T06:22:19Z"
      createdAt: "2026-03-02T06:22:10Z"
      updatedAt: "2026-03-02T06:22:19Z"
  meta:
    count: 1

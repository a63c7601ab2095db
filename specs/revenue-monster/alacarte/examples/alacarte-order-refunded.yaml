summary: A refunded order
value:
  item:
    orderId: 6a10c2e4b7d9f3015c8e2a41
    storeId: "1600000000000000034"
    type: PICKUP
    state: REFUNDED
    status: CANCELLED
    payment:
      status: REFUNDED
      totalAfterRounding:
        amount: 2545
        currencyType: MYR
    createdAt: "2026-06-01T00:30:00Z"
    updatedAt: "2026-06-01T00:50:00Z"

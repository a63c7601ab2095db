summary: The only page, with one order
value:
  count: 1
  cursor: ""
  items:
    - orderId: 6a10c2e4b7d9f3015c8e2a41
      storeId: "1600000000000000034"
      type: PICKUP
      state: ACCEPTED
      status: PROGRESSING
      queueNo: 7
      createdAt: "2026-06-01T00:30:00Z"
      updatedAt: "2026-06-01T00:32:00Z"

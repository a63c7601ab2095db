summary: The only page, with one empty category
value:
  count: 1
  cursor: ""
  items:
    - categoryId: 6a0f91d2c4e8b7035a1d6c20
      storeId: "1600000000000000034"
      name: Coffee
      status: ACTIVE
      position: 0
      itemIds: null
      createdAt: "2026-05-20T02:00:00Z"
      updatedAt: "2026-05-20T02:00:00Z"

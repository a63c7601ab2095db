summary: A renamed category
value:
  item:
    categoryId: 6a0f91d2c4e8b7035a1d6c20
    storeId: "1600000000000000034"
    name: Hot coffee
    status: ACTIVE
    position: 0
    itemIds: [6a0f92f7c4e8b7035a1d6c35]
    createdAt: "2026-05-20T02:00:00Z"
    updatedAt: "2026-05-25T02:00:00Z"

summary: The only page, with one item
value:
  count: 1
  cursor: ""
  items:
    - itemId: 6a0f92f7c4e8b7035a1d6c35
      categoryId: 6a0f91d2c4e8b7035a1d6c20
      categoryName: Coffee
      name: Flat white
      price:
        amount: 1200
        currencyType: MYR
      isAvailable: true
      quantity: 80
      updatedAt: "2026-05-20T02:05:00Z"
      description: ""
      imageUrl: null
      position: 0
      sides: []
      preferences: []
      schedules: null
      createdAt: "2026-05-20T02:05:00Z"

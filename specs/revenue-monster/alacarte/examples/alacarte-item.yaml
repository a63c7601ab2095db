summary: A drink with one extra
value:
  item:
    itemId: 6a0f92f7c4e8b7035a1d6c35
    name: Flat white
    price:
      amount: 1200
      currencyType: MYR
    isAvailable: true
    quantity: 80
    position: 0
    sides:
      - id: ""
        name: Milk
        minChoice: 0
        maxChoice: 1
        isAvailable: true
        sideItems:
          - id: 6a0f92f7c4e8b7035a1d6c36
            name: Oat milk
            price:
              amount: 200
              currencyType: MYR
            isAvailable: true
    preferences: []
    schedules: null
    updatedAt: "2026-05-20T02:05:00Z"
    categoryId: 6a0f91d2c4e8b7035a1d6c20
    categoryName: Coffee
    description: ""
    imageUrl: null
    createdAt: "2026-05-20T02:05:00Z"

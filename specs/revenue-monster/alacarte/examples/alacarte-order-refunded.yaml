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
      subTotal:
        amount: 2400
        currencyType: MYR
      serviceFee:
        amount: 0
        currencyType: MYR
        percentage: 0
      serviceTax:
        amount: 144
        currencyType: MYR
        percentage: 600
      deliveryFee:
        amount: 0
        currencyType: MYR
      totalBeforeRounding:
        amount: 2544
        currencyType: MYR
      rounding:
        amount: 1
        currencyType: MYR
    queueNo: 7
    quantity: 2
    items:
      - itemId: 6a0f92f7c4e8b7035a1d6c35
        name: Flat white
        price:
          amount: 1200
          currencyType: MYR
        quantity: 2
        sides: []
        preferences: []
        description: ""
        imageUrl: null
        remark: ""
    createdAt: "2026-06-01T00:30:00Z"
    updatedAt: "2026-06-01T00:50:00Z"

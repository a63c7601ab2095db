summary: Add a drink with an extra
value:
  service: alacarte
  version: v1
  function: create.item
  request:
    storeId: "1600000000000000034"
    categoryIds: [6a0f91d2c4e8b7035a1d6c20]
    name: Flat white
    price:
      amount: 1200
      currencyType: MYR
    isAvailable: true
    quantity: 80
    sides:
      - name: Milk
        minChoice: 0
        maxChoice: 1
        isAvailable: true
        items:
          - name: Oat milk
            price:
              amount: 200
              currencyType: MYR
            isAvailable: true

summary: Set an item's price
value:
  service: alacarte
  version: v1
  function: update.item
  request:
    itemId: 6a0f92f7c4e8b7035a1d6c35
    categoryId: [6a0f91d2c4e8b7035a1d6c20]
    name: Flat white
    price:
      amount: 1200
      currencyType: MYR
    isAvailable: true

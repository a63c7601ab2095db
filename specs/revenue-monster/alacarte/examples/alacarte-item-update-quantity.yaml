summary: Set an item's stock
value:
  service: alacarte
  version: v1
  function: update.item.quantity
  request:
    itemId: 6a0f92f7c4e8b7035a1d6c35
    quantity: 80

summary: List orders to collect, latest first
value:
  service: alacarte
  version: v1
  function: get.store.orders
  request:
    storeId: "1600000000000000034"
    type: [PICKUP]
    sort: [-orderAt]

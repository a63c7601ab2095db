summary: List a store's items
value:
  service: alacarte
  version: v1
  function: get.store.items
  request:
    storeId: "1600000000000000034"

summary: List a store's categories
value:
  service: alacarte
  version: v1
  function: get.categories
  request:
    storeId: "1600000000000000034"

summary: Read a store's settings
value:
  service: alacarte
  version: v1
  function: get.store.settings
  request:
    storeId: "1600000000000000034"

summary: Offer collection and delivery
value:
  service: alacarte
  version: v1
  function: update.store.types
  request:
    storeId: "1600000000000000034"
    supportedTypes: [PICKUP, DELIVERY]

summary: Refund an order
value:
  service: alacarte
  version: v1
  function: refund.store.order
  request:
    storeId: "1600000000000000034"
    orderId: 6a10c2e4b7d9f3015c8e2a41

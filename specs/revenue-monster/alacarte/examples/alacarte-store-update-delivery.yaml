summary: Deliver nearby for a flat fee
value:
  service: alacarte
  version: v1
  function: update.store.delivery
  request:
    storeId: "1600000000000000034"
    method: OWN
    cost:
      - type: FIXED
        startDistanceInMeter: 0
        endDistanceInMeter: 3000
        amount: 400

summary: Pause a store
value:
  service: alacarte
  version: v1
  function: update.store.avaiablility
  request:
    storeId: "1600000000000000034"
    closedUntil: "2026-06-02T00:00:00Z"

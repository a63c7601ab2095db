summary: Add a category
value:
  service: alacarte
  version: v1
  function: create.category
  request:
    storeId: "1600000000000000034"
    name: Coffee
    status: ACTIVE

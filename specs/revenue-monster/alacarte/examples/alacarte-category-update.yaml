summary: Rename a category
value:
  service: alacarte
  version: v1
  function: update.category
  request:
    categoryId: 6a0f91d2c4e8b7035a1d6c20
    name: Hot coffee
    status: ACTIVE

summary: List a category's items
value:
  service: alacarte
  version: v1
  function: get.category.items
  request:
    categoryId: 6a0f91d2c4e8b7035a1d6c20

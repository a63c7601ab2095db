type: object
description: One line of a Shopify cart.
x-free-form: Shopify's other fields of a line may be passed on as they are.
required: [id, product_id, variant_id, quantity]
properties:
  id:
    type: integer
    description: The line's id.
  product_id:
    type: integer
    description: The product's id in Shopify.
  variant_id:
    type: integer
    description: The variant's id in Shopify.
  quantity:
    type: integer
    description: How many units the cart holds.
    minimum: 1
  properties:
    type: object
    description: The line's custom properties.
    x-free-form: The shop chooses these keys.
additionalProperties: true

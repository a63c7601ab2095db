type: object
description: The cart to check out.
additionalProperties: false
required: [cart]
properties:
  cart:
    type: object
    description: The cart, as Shopify gave it.
    x-free-form: Shopify's other fields of a cart may be passed on as they are.
    required: [token, item_count, items]
    properties:
      token:
        type: string
        description: The cart's token.
      item_count:
        type: integer
        description: How many items it holds.
        minimum: 1
      items:
        type: array
        description: Its lines.
        items:
          $ref: ./ShopifyCartItemInput.yaml
      note:
        type: [string, "null"]
        description: The customer's note.
      attributes:
        type: object
        description: Pairs that show on the order in Shopify.
        x-free-form: The shop chooses these keys.
    additionalProperties: true
  key:
    type: string
    description: Your key id, which one sample repeats in the body.

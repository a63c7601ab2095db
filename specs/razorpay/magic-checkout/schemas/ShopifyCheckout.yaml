type: object
description: A checkout of a Shopify cart.
required: [shopify_checkout_id, tax_details]
properties:
  shopify_checkout_id:
    type: string
    description: The id to make an order with.
  tax_details:
    type: object
    description: The cart's tax.
    required: [total_tax, taxes_included]
    properties:
      total_tax:
        type: integer
        description: The tax, in paise.
      taxes_included:
        type: boolean
        description: Whether the prices already hold it.

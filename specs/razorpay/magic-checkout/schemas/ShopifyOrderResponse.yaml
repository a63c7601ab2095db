type: object
description: The Razorpay order for a Shopify checkout.
required: [order_id]
properties:
  order_id:
    type: string
    description: The order to open Magic Checkout with.
  preferences:
    type: [object, "null"]
    description: The customer's preferences, or null if they have none.
    x-free-form: The page shows only null.

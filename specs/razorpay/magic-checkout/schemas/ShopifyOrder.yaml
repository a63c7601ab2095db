type: object
description: The order that was placed in Shopify.
required: [id, order_id, payment_id, payment_method, payment_currency, total_amount, order_status_url]
properties:
  id:
    type: integer
    description: Its id in Shopify.
  order_id:
    type: string
    description: Its number for people, such as `#1042`.
  payment_id:
    type: string
    description: The payment's id.
  payment_method:
    type: string
    description: How the customer paid.
    x-known-values: [card, netbanking, upi, wallet]
  payment_currency:
    type: string
    description: The three-letter currency code.
  total_amount:
    type: integer
    description: The total, in the currency's smallest unit.
  total_tax:
    type: string
    description: The tax in whole units, as decimal text.
  shipping_fee:
    type: integer
    description: The charge for delivery, in the currency's smallest unit.
  cod_fee:
    type: integer
    description: The charge for cash on delivery, in the currency's smallest unit.
  promotions:
    type: array
    description: The discounts applied.
    items:
      type: object
      properties:
        reference_id:
          type: string
          description: The shop's reference for it.
        code:
          type: string
          description: Its code.
        type:
          type: string
          description: How it was applied.
          x-known-values: [automatic, coupon]
        value:
          type: integer
          description: What it took off, in the currency's smallest unit.
        source:
          type: string
          description: Where it was set up, such as `shopify`.
  shipping_country:
    type: string
    description: The destination's two-letter code, in lower case.
  customer_details:
    type: object
    description: Who ordered.
    properties:
      email:
        type: string
        description: Their email address.
      contact:
        type: string
        description: Their phone number.
      shipping_address:
        $ref: ../../orders/schemas/OrderAddress.yaml
        description: Where the goods go.
  order_status_url:
    type: string
    description: The page of the shop to send the customer to.
  is_new_customer:
    type: boolean
    description: Whether this is their first order.

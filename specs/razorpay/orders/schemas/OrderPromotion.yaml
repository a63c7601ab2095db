type: object
description: A coupon or offer applied to a cart.
x-null-if-unset: [reference_id, code, value_type]
properties:
  reference_id:
    type: string
    description: The id of the coupon or offer.
  code:
    type: string
    description: The code that the customer used.
  type:
    type: string
    description: The kind of promotion, such as `coupon` or `cart_value`.
  value:
    type: number
    description: The discount, in the currency's smallest unit unless `value_type` makes it a percentage.
  value_type:
    type: string
    description: What `value` measures, such as `fixed_amount` or `percentage`.
  description:
    type: [string, "null"]
    description: The promotion in words.

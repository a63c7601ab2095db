type: object
description: A coupon or offer applied to a cart.
x-quirk: The sample for an order's promotions uses the type `discount` and the value type `flat`, which its own table omits.
additionalProperties: false
required: [reference_id, code, type, value, value_type]
properties:
  reference_id:
    type: string
    description: The id of the coupon or offer.
  code:
    type: string
    description: The code that the customer used.
  type:
    type: string
    description: The kind of promotion.
    enum: [coupon, offer, discount]
  value:
    type: number
    description: The size of the discount.
    minimum: 0
  value_type:
    type: string
    description: Whether `value` is an amount or a percentage.
    enum: [fixed_amount, flat, percentage]
  description:
    type: string
    description: The promotion in words.

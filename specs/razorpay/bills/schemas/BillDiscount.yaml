type: object
description: A discount on a bill or on one of its products.
properties:
  name:
    type: string
    description: The discount's name.
  amount:
    type: integer
    description: What it takes off, in minor units.
  percent:
    type: number
    description: What it takes off, as a percentage.
  product_code:
    type: string
    description: The `product_code` of the discounted product.
  product_uid:
    type: string
    description: The `product_uid` of the discounted product.
  hsn_code:
    type: string
    description: The `hsn_code` of the discounted product.
  reference_id:
    type: string
    description: Your reference for the discount.

type: object
description: A discount. It applies to one product if it has a product's code, and otherwise to the whole bill.
additionalProperties: false
properties:
  name:
    type: string
    description: The discount's name.
  amount:
    type: integer
    description: What it takes off, in minor units.
    x-quirk: The table types a bill's discount and wallet amounts as strings, but the samples use integers.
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

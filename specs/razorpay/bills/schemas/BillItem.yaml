type: object
description: What a bill's lines and their parts both hold.
properties:
  name:
    type: string
    description: The product's name.
  description:
    type: string
    description: More about the product.
  quantity:
    type: number
    description: How much was sold, in `unit`.
  unit:
    type: string
    description: What the quantity counts. Empty when you named no unit.
    x-known-values: [kg, g, mg, lt, ml, pc, cm, m, in, ft, set, ""]
  unit_amount:
    type: integer
    description: The price of one unit, in minor units.
  total_amount:
    type: number
    description: The price of the whole quantity. A line gives it in minor units, but a part may not.
    x-quirk: In the samples, the `total_amount` of a bill's sub-item comes back divided by 100 or by 1,000.
  gross_weight:
    type: number
    description: For jewellery, the weight with stones and all.
  net_weight:
    type: number
    description: For jewellery, the weight of the metal alone.
  hsn_code:
    type: string
    description: The product's HSN code, which classes it for GST.
  product_code:
    type: string
    description: Your code for the product.
  product_uid:
    type: string
    description: The product's SKU or other unique id.
  image_url:
    type: string
    description: A link to a picture of the product.
  brand:
    type: string
    description: The product's brand.
  style:
    type: string
    description: The product's style.
  colour:
    type: string
    description: The product's colour.
  size:
    type: string
    description: The product's size, in centimetres.
  tags:
    type: array
    description: Your labels for the product.
    items:
      type: string
  employee_id:
    type: string
    description: The employee who sold the product.
  additional_charges:
    type: array
    description: Extra charges on the product.
    items:
      $ref: ./BillCharge.yaml
  taxes:
    type: array
    description: The taxes on the product.
    items:
      $ref: ./BillTax.yaml

type: object
description: A product to put on a bill.
additionalProperties: false
required: [name, quantity, total_amount]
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
    x-quirk: The table lets a bill's line have a fractional quantity, yet a listed error demands a whole one.
  unit:
    $ref: ./BillUnitInput.yaml
  unit_amount:
    type: integer
    description: The price of one unit, in minor units.
  total_amount:
    type: integer
    description: The price of the whole line, in minor units.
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
    description: Your labels for the line.
    items:
      type: string
  employee_id:
    type: string
    description: The employee who sold the product.
  additional_charges:
    type: array
    description: Extra charges on this line.
    items:
      $ref: ./BillChargeInput.yaml
  taxes:
    type: array
    description: The taxes on this line.
    items:
      $ref: ./BillTaxInput.yaml
  financier_data:
    $ref: ./BillFinancierInput.yaml
  sub_items:
    type: array
    description: The product's parts or extras.
    items:
      $ref: ./BillSubItemInput.yaml

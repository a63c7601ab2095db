type: object
description: A part or an extra of a product on a bill.
additionalProperties: false
required: [name, quantity, total_amount]
properties:
  name:
    type: string
    description: The part's name.
  description:
    type: string
    description: More about the part.
  quantity:
    type: integer
    description: How many were sold, in `unit`.
  unit:
    $ref: ./BillUnitInput.yaml
  unit_amount:
    type: integer
    description: The price of one unit, in minor units.
  total_amount:
    type: integer
    description: The price of them all, in minor units.
  gross_weight:
    type: number
    description: For jewellery, the weight with stones and all.
  net_weight:
    type: number
    description: For jewellery, the weight of the metal alone.
  hsn_code:
    type: string
    description: The part's HSN code, which classes it for GST.
  product_code:
    type: string
    description: Your code for the part.
  product_uid:
    type: string
    description: The part's SKU or other unique id.
  image_url:
    type: string
    description: A link to a picture of the part.
  brand:
    type: string
    description: The part's brand.
  style:
    type: string
    description: The part's style.
  colour:
    type: string
    description: The part's colour.
  size:
    type: string
    description: The part's size, in centimetres.
  tags:
    type: array
    description: Your labels for the part.
    items:
      type: string
  employee_id:
    type: string
    description: The employee who sold the part.
  additional_charges:
    type: array
    description: Extra charges on this part.
    items:
      $ref: ./BillChargeInput.yaml
  taxes:
    type: array
    description: The taxes on this part.
    items:
      $ref: ./BillTaxInput.yaml

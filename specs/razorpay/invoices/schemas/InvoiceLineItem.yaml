type: object
description: One line of an invoice. Its amounts are in the currency's smallest unit.
required: [id, name, amount, currency, quantity]
x-api:
  required:
    [
      item_id,
      type,
      description,
      unit,
      unit_amount,
      gross_amount,
      taxable_amount,
      tax_amount,
      net_amount,
      tax_inclusive,
      hsn_code,
      sac_code,
      tax_rate,
      taxes,
    ]
properties:
  id:
    type: string
    description: The line's id, which starts with `li_`.
  item_id:
    type: [string, "null"]
    description: The catalogue item that is billed. Null for a line that was written out in full.
  ref_id:
    type: [string, "null"]
    description: The id of another entity that the line stands for. It is mostly null.
  ref_type:
    type: [string, "null"]
    description: The kind of entity that `ref_id` names. It is mostly null.
  type:
    type: string
    description: What the line charges for.
    x-known-values:
      invoice: Something that you put on the invoice.
      plan: One cycle of a subscription's plan.
      addon: An add-on, or a subscription's upfront charge.
  name:
    type: string
    description: The name of what is billed.
  description:
    type: [string, "null"]
    description: More about what is billed. Null when none was given.
  quantity:
    type: integer
    description: How many units are billed.
  unit:
    $ref: ../../items/schemas/ItemUnit.yaml
  amount:
    type: integer
    description: The price of one unit.
  unit_amount:
    type: integer
    description: The price of one unit, which repeats `amount`.
  gross_amount:
    type: [integer, "null"]
    description: The price times the quantity.
  taxable_amount:
    type: [integer, "null"]
    description: The part on which tax is worked out.
  tax_amount:
    type: [integer, "null"]
    description: The tax on the line.
  net_amount:
    type: [integer, "null"]
    description: What the line comes to, with its tax.
  currency:
    type: string
    description: The currency, as a three-letter ISO code.
  tax_inclusive:
    type: boolean
    description: Whether the price already holds the tax.
  hsn_code:
    $ref: ../../items/schemas/ItemTaxCode.yaml
    description: The HSN code that classes goods for GST. Only the Dashboard sets it.
  sac_code:
    $ref: ../../items/schemas/ItemTaxCode.yaml
    description: The SAC code that classes a service for GST. Only the Dashboard sets it.
  tax_rate:
    $ref: ../../items/schemas/ItemTaxRate.yaml
  taxes:
    type: array
    description: The taxes on the line. It is empty unless the invoice was made in the Dashboard.
    items:
      type: object
      x-free-form: No page, SDK type or known reply shows the fields of a line's tax.

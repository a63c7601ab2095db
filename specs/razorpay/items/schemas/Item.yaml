type: object
description: A product or service with a price. Invoices bill items, and each plan and add-on holds one.
required: [id, name, amount, currency]
x-api:
  required: [active, description, unit_amount, type, unit, tax_inclusive, tax_id, tax_group_id, created_at]
properties:
  id:
    type: string
    description: The item's id, which starts with `item_`.
  active:
    type: boolean
    description: Whether the item is in use.
  name:
    type: string
    description: The item's name, as customers see it.
  description:
    type: [string, "null"]
    description: More about the item. Null when none was given.
  amount:
    type: integer
    description: The price of one unit, in the currency's smallest unit.
  unit_amount:
    type: integer
    description: The price of one unit, which repeats `amount`.
  currency:
    type: string
    description: The price's currency, as a three-letter ISO code.
  type:
    type: string
    description: What the item was made for.
    x-known-values:
      invoice: It is in your catalogue, for use on invoices.
      plan: It is the price of a plan.
      addon: It is the price of an add-on.
  unit:
    $ref: ./ItemUnit.yaml
  tax_inclusive:
    type: boolean
    description: Whether `amount` already holds the tax.
  hsn_code:
    $ref: ./ItemTaxCode.yaml
    description: The HSN code that classes goods for GST, of up to 8 digits. Only the Dashboard sets it.
  sac_code:
    $ref: ./ItemTaxCode.yaml
    description: The SAC code that classes a service for GST, of 6 digits. Only the Dashboard sets it.
  tax_rate:
    $ref: ./ItemTaxRate.yaml
  tax_id:
    type: [string, "null"]
    description: The id of the tax on the item. Null when it has none.
  tax_group_id:
    type: [string, "null"]
    description: The id of a set of taxes that apply together. Null when the item has none.
  created_at:
    type: integer
    description: When the item was created, in Unix seconds.
  updated_at:
    type: integer
    description: When the item last changed, in Unix seconds. It comes inside plans and add-ons.

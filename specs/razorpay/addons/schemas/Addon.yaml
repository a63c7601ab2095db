type: object
description: A one-off charge that goes on a subscription's next invoice.
required: [id, entity, item, quantity, created_at]
x-api:
  required: [subscription_id, invoice_id]
properties:
  id:
    type: string
    description: The add-on's id, which starts with `ao_`.
  entity:
    type: string
    const: addon
    description: The kind of entity.
  item:
    $ref: ../../items/schemas/Item.yaml
    description: What is charged for, and the price of one unit.
  quantity:
    type: integer
    description: How many units are charged.
  subscription_id:
    type: string
    description: The subscription that bears the charge.
  invoice_id:
    type: [string, "null"]
    description: The invoice that bills the add-on. Null until that is raised.
  created_at:
    type: integer
    description: When the add-on was created, in Unix seconds.

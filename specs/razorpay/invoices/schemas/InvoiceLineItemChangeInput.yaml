type: object
description: Changes to a line that a draft already has. A field that you leave out keeps its value.
additionalProperties: false
required: [id]
properties:
  id:
    type: string
    description: The line's id, which starts with `li_`.
  item_id:
    type: string
    description: The catalogue item to bill.
  name:
    type: string
    description: The name of what is billed.
  description:
    type: string
    description: More about what is billed.
  amount:
    type: integer
    description: The price of one unit, in the currency's smallest unit.
    minimum: 0
  currency:
    type: string
    description: The invoice's currency, as a three-letter ISO code.
    pattern: ^[A-Z]{3}$
  quantity:
    type: integer
    description: How many units to bill.
    minimum: 1

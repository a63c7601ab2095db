description: A new line, which either names a catalogue item or gives its own name and price.
oneOf:
  - type: object
    title: Written-out line
    additionalProperties: false
    required: [name, amount]
    dependentSchemas:
      $ref: ../../common/amount-limits.yaml
    properties:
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
        default: INR
      quantity:
        type: integer
        description: How many units to bill.
        minimum: 1
        default: 1
  - type: object
    title: Catalogue line
    additionalProperties: false
    required: [item_id]
    properties:
      item_id:
        type: string
        description: The item to bill. The other fields override it on this invoice alone.
      name:
        type: string
        description: A name to show in place of the item's.
      description:
        type: string
        description: A description to show in place of the item's.
      amount:
        type: integer
        description: A price for one unit in place of the item's, in the currency's smallest unit.
        minimum: 0
      currency:
        type: string
        description: The invoice's currency, as a three-letter ISO code.
        pattern: ^[A-Z]{3}$
      quantity:
        type: integer
        description: How many units to bill.
        minimum: 1
        default: 1

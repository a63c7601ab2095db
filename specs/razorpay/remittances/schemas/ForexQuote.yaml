type: object
description: What it costs to send an amount abroad.
required: [amount, base_currency, converted_amount, conversion_currency, expiry_time, fee, taxes]
properties:
  amount:
    type: integer
    description: The amount to convert, in the base currency's smallest unit.
    x-quirk: The table types the amounts of a forex quote as strings, but the sample has integers.
  base_currency:
    type: string
    description: The currency to convert from.
  converted_amount:
    type: integer
    description: The amount after conversion, in the other currency's smallest unit.
  conversion_currency:
    type: string
    description: The currency to convert to.
  expiry_time:
    type: integer
    description: When the rate lapses, in Unix seconds.
  fee:
    type: array
    description: The fees.
    items:
      $ref: ./ForexCharge.yaml
  taxes:
    type: array
    description: The taxes.
    items:
      $ref: ./ForexCharge.yaml

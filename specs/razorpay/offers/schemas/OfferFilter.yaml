type: object
description: The orders and instruments that one side of a rule names.
properties:
  order:
    type: object
    description: Which orders.
    properties:
      min_amount:
        type: integer
        description: The least amount, in the currency's smallest unit.
      max_amount:
        type: integer
        description: The greatest amount, in the currency's smallest unit.
      applies_to:
        type: string
        description: What the amounts are measured on.
        x-known-values: [cart, products]
  payment_instruments:
    type: array
    description: Which instruments.
    items:
      $ref: ./OfferInstrumentFilter.yaml
  payment_instrument:
    $ref: ./OfferInstrumentFilter.yaml
    description: One instrument, as the sample's exclusions have it.

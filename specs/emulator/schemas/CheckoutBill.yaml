type: object
description: What is due, and how it can be paid.
required: [amount, currency, partial, methods, failures]
properties:
  amount:
    type: integer
    description: What is due, in the currency's smallest unit.
  currency:
    type: string
    description: The currency, as an ISO 4217 code.
  partial:
    type: boolean
    description: Whether less can be paid.
  methods:
    type: array
    description: The methods that it takes.
    items:
      type: string
  failures:
    type: array
    description: The reasons that a payment can be made to fail for.
    items:
      type: string

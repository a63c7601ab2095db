type: object
description: An amount with its fee, split up to show to the customer.
required: [original_amount, razorpay_fee, tax, fees, amount, currency]
properties:
  original_amount:
    type: number
    description: The amount before the fee.
  originalAmount:
    type: number
    description: Another spelling of `original_amount`.
  razorpay_fee:
    type: number
    description: The fee without its tax.
  tax:
    type: number
    description: The tax on the fee.
  fees:
    type: number
    description: The fee with its tax.
  amount:
    type: number
    description: What the customer pays in all.
  currency:
    type: string
    description: The three-letter currency code.

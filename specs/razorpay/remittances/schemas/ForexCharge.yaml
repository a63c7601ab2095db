type: object
description: One fee or tax on a conversion.
required: [type, amount]
properties:
  type:
    type: string
    description: What it is.
    x-known-values: [bank, miscellaneous, tcs, gst]
  amount:
    type: string
    description: Its size in the currency's smallest unit, as digits.

name: expand[]
in: query
description: Adds the payouts that carry each settlement to the bank.
schema:
  type: array
  items:
    type: string
    enum: [ondemand_payouts]

type: string
description: What an offer gives.
x-known-values: [instant_discount, cashback, already_discounted, low_cost_emi, no_cost_emi]

name: fetch-price
in: query
description: >-
  Adds partner prices, without tax. A placed order has them only if it is complete (1000), is in one currency, and is
  newer than the pricing feature.
schema:
  type: boolean
  default: false

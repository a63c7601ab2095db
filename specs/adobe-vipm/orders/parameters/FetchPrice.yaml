name: fetch-price
in: query
description: >-
  Adds partner prices, without tax, to an order in one currency. A preview's prices are estimates for the present day
  in Pacific time. A placed order has prices only if it is complete (1000) and newer than the pricing feature.
schema:
  type: boolean
  default: false

name: ignore-order-return
in: query
description: >-
  Allows a customer with a purchase that can still be returned. After such a transfer the purchase cannot be returned,
  and the customer cannot go back to VIP.
schema:
  type: boolean
  default: false

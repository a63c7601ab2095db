type: string
description: >-
  The high-growth offer to renew into, named for its minimum quantity. It needs a three-year commitment, and a renewal
  preview tells which are open to the customer.
enum: [MOQ_100, MOQ_250, MOQ_500]

name: checkoutId
in: query
required: true
description: The id that `onlinePayments.create` returned.
schema:
  type: string
example: "1772420400123456789"

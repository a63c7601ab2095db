name: customerId
in: path
required: true
description: Adobe's id for the customer account.
schema:
  type: string
example: "1004400271"

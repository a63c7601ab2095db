name: invoiceId
in: path
description: The invoice's id.
required: true
schema:
  type: string
example: "1790000000000000057"

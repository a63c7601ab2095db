name: customerId
in: path
required: true
description: The id that came back when the recurring or tokenized customer was created.
schema:
  type: string
example: "1767225600123456789"

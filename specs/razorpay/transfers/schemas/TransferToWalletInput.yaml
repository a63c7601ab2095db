type: object
description: >-
  A transfer to a customer's wallet, from a payment or from your balance. One call can credit one customer, who needs an
  Indian mobile number.
additionalProperties: false
required: [customer, amount, currency]
properties:
  customer:
    type: string
    description: The customer's id, which starts with `cust_`.
  amount:
    type: integer
    description: The amount, in paise.
    minimum: 100
  currency:
    type: string
    description: The currency. Wallets hold rupees only.
    enum: [INR]
  notes:
    $ref: ../../common/schemas/NotesInput.yaml

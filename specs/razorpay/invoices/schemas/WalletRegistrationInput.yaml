type: object
description: A mandate on a wallet, in Malaysia.
additionalProperties: false
required: [method]
properties:
  method:
    type: string
    description: What the mandate debits.
    const: wallet
  max_amount:
    $ref: ./RegistrationAmountInput.yaml
    description: The most that one debit can take, in the currency's smallest unit.
  frequency:
    type: string
    description: How often you may debit.
    enum: [weekly, monthly, yearly, as_presented]
  expire_at:
    type: integer
    description: When the mandate ends, in Unix seconds.
    minimum: 0

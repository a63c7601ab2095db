type: object
description: What a customer's wallet holds.
required: [balance, monthly_usage, max_balance]
properties:
  balance:
    type: integer
    description: The balance, in paise.
  monthly_usage:
    type: integer
    description: How much was used this month, in paise.
  max_balance:
    type: integer
    description: The most that the wallet may hold, in paise.

type: object
description: How a recurring customer is charged.
x-quirk: The tables type a schedule's currency, interval and target as integers, but the example has strings.
properties:
  amount:
    type: integer
    description: The size of each charge, in minor units (sen).
  currency:
    type: string
    description: The currency of each charge, which today is `MYR`.
  recurringInterval:
    type: string
    description: How often the card is charged.
    x-known-values: [DAILY, WEEKLY, MONTHLY]
  recurringTarget:
    type: string
    description: >-
      The day of the charge. Weekly: `0` (Sunday) to `6`. Monthly: `1` to `28`, `0` for the first day, or `-1` for the
      last.
  recurringRepetition:
    type: integer
    description: How many charges are made in all.
  productName:
    type: string
    description: What the customer pays for.
  productDescription:
    type: string
    description: More about what the customer pays for.

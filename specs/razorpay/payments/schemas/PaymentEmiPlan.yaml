type: object
description: The terms on which a card payment is split into monthly instalments.
x-quirk: The Node SDK types an instalment plan's `rate` and `duration` as strings, but they are integers.
x-api:
  required: [issuer, rate, duration]
properties:
  issuer:
    type: [string, "null"]
    description: The code of the bank that lends the money.
  type:
    type: [string, "null"]
    description: The kind of card that the plan is for.
    x-known-values: [credit, debit]
  rate:
    type: integer
    description: The yearly interest, in hundredths of a percent.
  duration:
    type: integer
    description: How many months the plan runs.

type: integer
minimum: 0
description: The size of the bill, in minor units (sen).
x-quirk: >-
  One table describes a spending reward's `amount` as points, but the calculation page shows that it is the size of the
  sale.

type: object
description: Credit to buy.
additionalProperties: false
required: [amount, redirect]
properties:
  amount:
    type: integer
    minimum: 1
    description: The credit to add. The page gives no unit; other amounts are in minor units (sen).
  redirect:
    type: string
    description: Where the payer goes afterwards.

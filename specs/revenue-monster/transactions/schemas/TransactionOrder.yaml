type: object
description: What a payment is for.
required: [id, amount]
x-api:
  required: [title, detail]
properties:
  id:
    type: string
    description: Your id for the order, or one that Revenue Monster made when it started the payment itself.
  title:
    type: string
    description: A short name for the order.
  detail:
    type: string
    description: More about the order. It can be empty.
    x-quirk: Several older tables call an order's `detail` `details`, which no example or Go SDK type does.
  additionalData:
    type: string
    description: Your own text, as you sent it. It can be absent.
  amount:
    type: integer
    description: The price before any discount, in minor units (sen).
  currencyType:
    type: string
    description: The currency of the price. A checkout's order has it; a transaction has it one level up.

type: object
description: Values that the payment form starts with. The Node SDK documents them, and the API's pages do not.
additionalProperties: false
properties:
  method:
    type: string
    description: The method that the form opens on.
    enum: [card, netbanking, wallet, upi]
  name:
    type: string
    description: The customer's name.
  email:
    type: string
    description: The customer's email address.
  contact:
    type: string
    description: The customer's phone number.
  bank:
    type: string
    description: The code of the bank to select for netbanking.
  wallet:
    type: string
    description: The code of the wallet to select.
  vpa:
    type: string
    description: The customer's UPI id.
  card[name]:
    type: string
    description: The name on the card.
  card[number]:
    type: string
    description: The card's number.
  card[expiry]:
    type: string
    description: The card's expiry, as `MM/YY`.
  card[cvv]:
    type: string
    description: The card's security code.

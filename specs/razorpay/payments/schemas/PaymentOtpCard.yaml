type: object
description: The card that a one-time password is for, to show on your own page.
properties:
  issuer:
    type: [string, "null"]
    description: The issuing bank's code.
  network:
    type: string
    description: The network's short code, such as `MC`.
  last4:
    type: string
    description: The last four digits of the card's number.
  iin:
    type: string
    description: The first six digits of the card's number.

type: object
description: The details of a `card` fund account.
x-api:
  required: [last4, network, type, issuer]
properties:
  name:
    type: [string, "null"]
    description: The name on the card.
  last4:
    type: string
    description: The last four digits of the card or, for another provider's token, of the token.
  network:
    type: string
    description: The card's network.
    x-known-values: [Visa, Mastercard, MasterCard, American Express, Diners Club]
  type:
    type: string
    description: How the card is funded.
    x-known-values: [credit, debit, prepaid]
  issuer:
    type: [string, "null"]
    description: The issuing bank's four-letter code.
  input_type:
    type: string
    description: How the card was given.
    x-known-values:
      card: As a card number.
      service_provider_token: As another provider's token.
      razorpay_token: As a Razorpay token.

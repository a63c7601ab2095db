type: object
description: A card, or the token of a saved one. With a token, the name, expiry and country may be left out.
additionalProperties: false
required: ["no"]
properties:
  "no":
    type: string
    description: The card's number or, when `isToken` is true, a token from `cardTokens.list`.
  isToken:
    type: boolean
    description: Whether `no` is a token.
  isSave:
    type: boolean
    description: Whether to keep the card for the checkout's `customer.userId`.
  cvc:
    type: string
    description: The card's security code.
  name:
    type: string
    description: A name for the card.
  month:
    type: integer
    description: The month of expiry, from 1 to 12. The Go SDK sends 0 with a token.
    minimum: 0
    maximum: 12
  year:
    type: integer
    description: The year of expiry, in four digits. The Go SDK sends 0 with a token.
    minimum: 0
  countryCode:
    type: string
    description: The card's country, as a two-letter code.

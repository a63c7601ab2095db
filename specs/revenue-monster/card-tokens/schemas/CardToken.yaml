type: object
description: A card that a payer saved during a checkout.
required: [id, token]
x-api:
  required: [label, provider, card, createdAt, updatedAt]
x-null-if-unset: [address]
properties:
  id:
    type: string
    description: The saved card's id.
  token:
    type: string
    description: What to send as `card.no` in `onlinePayments.checkout`, with `card.isToken` true.
  label:
    type: string
    description: A name for the saved card.
  provider:
    type: string
    description: The acquirer that holds the card.
    x-known-values: [GOBIZ]
  country:
    type: string
    description: The card's country, as a two-letter code. It can be empty.
  card:
    type: object
    description: What may be shown of the card.
    properties:
      name:
        type: string
        description: The name that the payer typed with the card.
      method:
        type: string
        description: The card network.
        x-quirk: The table writes a saved card's network as `MASTERCARD`, but the example has `MASTER_CARD`.
        x-known-values: [VISA, MASTER_CARD, MASTERCARD]
      fundingtype:
        type: string
        description: How the card is funded. It can be empty, and its name is all lower case.
      lastFourNo:
        type: string
        description: The last four digits of the card's number.
      expMonth:
        type: integer
        description: The month of expiry, from 1 to 12.
      ExpYear:
        type: integer
        description: The year of expiry, in four digits. Its name starts with a capital.
        x-quirk: The table writes a saved card's `expYear`, but the example and the Go SDK have `ExpYear`.
      isCvcCheck:
        type: boolean
        description: Whether the security code is checked.
  address:
    type: object
    description: The billing address, whose fields can be empty.
    x-quirk: The example and the Go SDK give a saved card `address`, `fundingtype` and `isCvcCheck`, which the table omits.
    properties:
      addressLine1:
        type: string
        description: The first street line.
      addressLine2:
        type: string
        description: The second street line.
      postCode:
        type: string
        description: The postal code.
      city:
        type: string
        description: The city or town.
      state:
        type: string
        description: The state or territory.
      country:
        type: string
        description: The country.
  createdAt:
    type: string
    format: date-time
    description: When the card was saved.
  updatedAt:
    type: string
    format: date-time
    description: When the saved card last changed.

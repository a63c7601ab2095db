type: object
description: A card given by its number, for a composite payout that does not save it.
additionalProperties: false
required: [input_type, number]
properties:
  input_type:
    type: string
    const: card
    description: How the card is given.
  number:
    type: string
    description: The card number.
  name:
    type: string
    description: The name on the card.
  expiry_month:
    type: string
    description: The month in which the card expires.
  expiry_year:
    type: string
    description: The year in which the card expires.

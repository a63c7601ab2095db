type: object
description: The issuer identification numbers that match a filter.
required: [count, iins]
properties:
  count:
    type: integer
    description: How many numbers match.
  iins:
    type: array
    description: The numbers, with six digits for a card and nine for a network token.
    items:
      type: string

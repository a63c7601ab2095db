type: object
description: An address of a linked account.
properties:
  address:
    type: [string, "null"]
    description: The street lines.
  city:
    type: [string, "null"]
    description: The city or town.
  state:
    type: [string, "null"]
    description: The state.
  pin:
    type: [string, integer, "null"]
    description: The postal code. The page types it as an integer in one address and as text in the other.
